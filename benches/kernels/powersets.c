#include <stdint.h>
#include <stdio.h>
#include <string.h>

static uint64_t free_slots[16][4];

int main(void) {
    int seed = 1, total = 0;
    memset(free_slots, 0xff, sizeof free_slots);
    for (int pass = 1; pass <= 40000000; pass++) {
        seed = (seed * 1103 + 12345) % 1000003;
        uint64_t *a = free_slots[seed % 16], *b = free_slots[seed / 16 % 16], common[4];
        for (int w = 0; w < 4; w++) common[w] = a[w] & b[w];
        if (common[0] | common[1] | common[2] | common[3]) {
            int w = 0;
            while (!common[w]) w++;
            int bit = __builtin_ctzll(common[w]);
            a[w] &= ~(1ull << bit);
            b[w] &= ~(1ull << bit);
            total += 64 * w + bit;
        }
        int chosen = seed / 256 % 256;
        if (!(a[chosen / 64] >> chosen % 64 & 1)) a[chosen / 64] |= 1ull << chosen % 64;
        if (pass % 64 == 0) {
            for (int w = 0; w < 4; w++) {
                for (uint64_t rest = b[w]; rest; rest &= rest - 1) total += 64 * w + __builtin_ctzll(rest);
                total += __builtin_popcountll(a[w]);
            }
            total %= 1000003;
        }
    }
    printf("%d\n", total);
}
