#include <stdint.h>
#include <stdio.h>
#include <stdbool.h>

static int tak(int x, int y, int z) {
    if (y >= x) return z;
    return tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y));
}

struct board { bool column[17], rising[33], falling[31]; int n, found; };

static void try(struct board *b, int r) {
    if (r > b->n) { b->found++; return; }
    for (int c = 1; c <= b->n; c++) {
        if (!b->column[c] && !b->rising[r + c] && !b->falling[r - c + 15]) {
            b->column[c] = b->rising[r + c] = b->falling[r - c + 15] = true;
            try(b, r + 1);
            b->column[c] = b->rising[r + c] = b->falling[r - c + 15] = false;
        }
    }
}

static int queens(int n) {
    struct board b = {.n = n};
    try(&b, 1);
    return b.found;
}

int main(void) {
    for (int n = 9; n <= 12; n++) printf("%d %d\n", tak(n + 18, n + 9, n), queens(n));
}
