#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { SIZE = 8000, TAPS = 11 };
struct channel { int predicted, level; };
static int16_t samples[SIZE + TAPS + 1];
static int steps[64];
static const int weights[TAPS] = {-2, 3, -7, 18, 70, 92, 70, 18, -7, 3, -2};
static const int moves[8] = {-1, -1, -1, -1, 2, 4, 6, 8};

static int filter(int first) {
    int sum = 0;
    for (int k = 1; k <= TAPS; k++) sum += weights[k - 1] * samples[first + k];
    return sum / 256;
}

static int encode(struct channel *state, int sample) {
    int step = steps[state->level], error = sample - state->predicted;
    int code = abs(error) * 4 / step;
    if (code > 7) code = 7;
    int change = (2 * code + 1) * step / 8;
    if (error < 0) state->predicted -= change; else state->predicted += change;
    state->level += moves[code];
    if (state->level < 0) state->level = 0; else if (state->level > 63) state->level = 63;
    return code;
}

int main(void) {
    struct channel line = {0, 0};
    int seed = 1, total = 0;
    steps[0] = 16;
    for (int i = 1; i < 64; i++) steps[i] = steps[i - 1] * 11 / 10 + 1;
    for (int i = 0; i <= SIZE + TAPS; i++) {
        seed = (seed * 1103 + 12345) % 1000003;
        samples[i] = abs(i * 300 % 40000 - 20000) - 10000 + seed % 2000;
    }
    for (int pass = 1; pass <= 6000; pass++)
        for (int i = 0; i < SIZE; i++) total += encode(&line, filter(i));
    printf("%d %d\n", total, line.predicted);
}
