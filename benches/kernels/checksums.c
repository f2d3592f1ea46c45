#include <stdint.h>
#include <stdio.h>

enum { SIZE = 4096 };
static uint8_t data[SIZE];
static uint16_t table[256];

static int adler(const uint8_t *bytes) {
    unsigned a = 1, b = 0;
    for (int i = 0; i < SIZE; i++) {
        a = (a + bytes[i]) % 65521;
        b = (b + a) % 65521;
    }
    return a + b;
}

static int crc(const uint8_t *bytes) {
    uint16_t sum = 0xFFFF;
    for (int i = 0; i < SIZE; i++) sum = (sum >> 8) ^ table[(sum ^ bytes[i]) & 255];
    return sum;
}

int main(void) {
    int total = 0;
    for (int i = 0; i < 256; i++) {
        uint16_t entry = i;
        for (int step = 0; step < 8; step++) entry = entry & 1 ? (entry >> 1) ^ 0xA001 : entry >> 1;
        table[i] = entry;
    }
    for (int i = 0; i < SIZE; i++) data[i] = i * 37 % 251;
    for (int pass = 1; pass <= 25000; pass++) {
        data[pass % SIZE] = total % 256;
        total = (total + adler(data) + crc(data)) % 1000003;
    }
    printf("%d\n", total);
}
