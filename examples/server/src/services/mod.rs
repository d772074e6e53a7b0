//! What lives as long as the process. Each file has a port, and the service that the program puts behind it.

mod cache;
mod clock;
mod composer;
mod health;
mod metrics;
mod quota;
mod reader;
mod renderer;
mod repository;
mod search;
mod tagger;
mod throttle;

pub use cache::{Cache, RecentNotes};
pub use clock::{Clock, SystemClock};
pub use composer::{Composer, NoteComposer};
pub use health::{AllChecks, Check, Health};
pub use metrics::{Counters, Metrics};
pub use quota::{NoteQuota, Quota};
pub use reader::{CachedReader, Reader};
pub use renderer::{HtmlRenderer, Renderer};
pub use repository::{Repository, Transaction};
pub use search::{Search, TagSearch};
pub use tagger::{Hashtags, Tagger};
pub use throttle::{PerMinute, Throttle};
