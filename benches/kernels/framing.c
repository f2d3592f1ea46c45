#include <stdint.h>
#include <stdio.h>
#include <stdbool.h>

enum { SIZE = 20000 };
static bool plain[SIZE], copy[SIZE], line[2 * SIZE + 1];
static int sent, received, ones, seed, total;

static void put(bool bit) { line[sent++] = bit; }

static void stuff(void) {
    sent = ones = 0;
    for (int i = 0; i < SIZE; i++) {
        put(plain[i]);
        if (plain[i]) ones++; else ones = 0;
        if (ones == 5) { put(false); ones = 0; }
    }
}

static void unstuff(void) {
    received = ones = 0;
    for (int i = 0; i < sent; i++) {
        if (ones == 5) {
            ones = 0;
        } else {
            copy[received++] = line[i];
            if (line[i]) ones++; else ones = 0;
        }
    }
}

int main(void) {
    for (int i = 0; i < SIZE; i++) {
        seed = (seed * 1103 + 12345) % 1000003;
        plain[i] = seed % 4 != 0;
    }
    for (int pass = 1; pass <= 12000; pass++) {
        plain[pass] = !plain[pass];
        stuff();
        unstuff();
        total += sent - received;
        if (copy[pass]) total++;
    }
    printf("%d\n", total);
}
