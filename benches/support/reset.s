@ Paints the stack, calls `run`, and prints its result and the bytes of stack that it wrote to,
@ each as eight hexadecimal digits.

    .section .vectors, "a"
    .word stack_top, reset, fault, fault

    .section .text.reset, "ax"
    .global reset, fault

    .thumb_func
reset:
    ldr r0, =stack_bottom
    ldr r1, =stack_top
    ldr r2, =0xC5C5C5C5
paint:
    stmia r0!, {r2}
    cmp r0, r1
    bne paint

    bl run
    movs r4, r0

    ldr r0, =stack_bottom
    ldr r2, =0xC5C5C5C5
scan:
    ldmia r0!, {r3}
    cmp r3, r2
    beq scan
    ldr r1, =stack_top + 4
    subs r7, r1, r0

    bl print
    movs r4, r7
    bl print
    ldr r1, =0x20026        @ ADP_Stopped_ApplicationExit
    b exit

    .thumb_func
fault:
    ldr r1, =0x20023        @ ADP_Stopped_RunTimeErrorUnknown
exit:
    movs r0, #0x18          @ SYS_EXIT
    bkpt 0xAB

@ Prints r4.
    .thumb_func
print:
    movs r5, #8
digit:
    lsrs r0, r4, #28
    lsls r4, r4, #4
    adr r1, digits
    adds r1, r1, r0
    movs r0, #3             @ SYS_WRITEC
    bkpt 0xAB
    subs r5, #1
    bne digit
    bx lr

    .balign 4
digits:
    .ascii "0123456789abcdef"
    .ltorg
