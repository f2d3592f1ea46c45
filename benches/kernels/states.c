#include <stdint.h>
#include <stdio.h>

enum { IDLE, DIALLING, ROUTING, RINGING, TALKING, HELD, CLEARING };
enum { OFF_HOOK, DIGIT, ANSWER, FLASH, ON_HOOK, TICK };
static struct call { uint8_t now; int digits, charge; } calls[64];
static uint8_t script[1000];
static int completed;

static void step(struct call *c, uint8_t what) {
    switch (c->now) {
    case IDLE: if (what == OFF_HOOK) { c->now = DIALLING; c->digits = 0; } break;
    case DIALLING:
        switch (what) {
        case DIGIT: case FLASH: if (++c->digits == 3) c->now = ROUTING; break;
        case ON_HOOK: c->now = IDLE; break;
        }
        break;
    case ROUTING: if (what == ON_HOOK) c->now = CLEARING; else c->now = RINGING; break;
    case RINGING:
        switch (what) {
        case ANSWER: case OFF_HOOK: c->now = TALKING; break;
        case ON_HOOK: c->now = CLEARING; break;
        }
        break;
    case TALKING:
        switch (what) {
        case TICK: c->charge += 2; break;
        case FLASH: c->now = HELD; break;
        case ON_HOOK: c->now = CLEARING; completed++; break;
        }
        break;
    case HELD: if (what == FLASH) c->now = TALKING; else c->charge++; break;
    case CLEARING: c->now = IDLE; break;
    }
}

int main(void) {
    int seed = 1, total = 0;
    for (int i = 0; i < 1000; i++) {
        seed = (seed * 1103 + 12345) % 1000003;
        script[i] = seed % 6;
    }
    for (int pass = 1; pass <= 300000; pass++)
        for (int i = 0; i < 1000; i++) step(&calls[pass % 64], script[i]);
    for (int i = 0; i < 64; i++) total += calls[i].charge;
    printf("%d %d\n", completed, total);
}
