// A valgrind tool that only counts instructions. It adds to one counter in line, where cachegrind calls a function
// for every few instructions, and so it is several times as fast.

#include "pub_tool_basics.h"
#include "pub_tool_libcprint.h"
#include "pub_tool_options.h"
#include "pub_tool_tooliface.h"

// Valgrind runs one thread at a time.
static ULong total;

static void add_to_total(IRSB *block, ULong count) {
    if (count == 0) return;
    IRTemp before = newIRTemp(block->tyenv, Ity_I64);
    IRTemp after = newIRTemp(block->tyenv, Ity_I64);
    addStmtToIRSB(block, IRStmt_WrTmp(before, IRExpr_Load(Iend_LE, Ity_I64, mkIRExpr_HWord((HWord)&total))));
    addStmtToIRSB(block, IRStmt_WrTmp(after, IRExpr_Binop(Iop_Add64, IRExpr_RdTmp(before), IRExpr_Const(IRConst_U64(count)))));
    addStmtToIRSB(block, IRStmt_Store(Iend_LE, mkIRExpr_HWord((HWord)&total), IRExpr_RdTmp(after)));
}

// Before each way out of a block, adds the instructions since the one before.
static IRSB *instrument(VgCallbackClosure *closure, IRSB *block, const VexGuestLayout *layout, const VexGuestExtents *extents,
                        const VexArchInfo *host, IRType guest_word, IRType host_word) {
    IRSB *counted = deepCopyIRSBExceptStmts(block);
    ULong pending = 0;
    for (Int i = 0; i < block->stmts_used; i++) {
        IRStmt *statement = block->stmts[i];
        if (statement->tag == Ist_IMark) {
            pending++;
        } else if (statement->tag == Ist_Exit) {
            add_to_total(counted, pending);
            pending = 0;
        }
        addStmtToIRSB(counted, statement);
    }
    add_to_total(counted, pending);
    return counted;
}

static void begin(void) {}

static void end(Int status) { VG_(printf)("instructions: %llu\n", total); }

static void describe(void) {
    VG_(details_name)("tally");
    VG_(details_description)("an instruction counter");
    VG_(details_copyright_author)("Part of wirewrap's benchmark.");
    VG_(details_bug_reports_to)("wirewrap");
    VG_(basic_tool_funcs)(begin, instrument, end);
    // To chase branches, valgrind would put instructions that may not run into a block.
    VG_(clo_vex_control).guest_chase = False;
}

VG_DETERMINE_INTERFACE_VERSION(describe)
