#include <stdint.h>
#include <stdio.h>

enum { COUNT = 3000, BUCKETS = 8191 };
static int sorted[COUNT + 1];
static struct entry { int key, port; } hashed[BUCKETS];

static int search(int key) {
    int low = 1, high = COUNT;
    while (low <= high) {
        int middle = (low + high) / 2;
        if (sorted[middle] == key) return middle;
        else if (sorted[middle] < key) low = middle + 1;
        else high = middle - 1;
    }
    return 0;
}

static int place(int key) {
    int i = key * 31 % BUCKETS;
    while (hashed[i].key != 0 && hashed[i].key != key) i = (i + 1) % BUCKETS;
    return i;
}

static int route(int key) {
    int i = place(key);
    return hashed[i].key == 0 ? -1 : hashed[i].port;
}

int main(void) {
    int seed = 1, key = 0, total = 0, misses = 0;
    for (int i = 1; i <= COUNT; i++) {
        seed = (seed * 1103 + 12345) % 1000003;
        key += 1 + seed % 5;
        sorted[i] = key;
        hashed[place(key)] = (struct entry){key, i % 32};
    }
    for (int pass = 1; pass <= 14000000; pass++) {
        seed = (seed * 1103 + 12345) % 1000003;
        key = 1 + seed % 9000;
        total += search(key) % 8;
        int port = route(key);
        if (port < 0) misses++; else total += port;
    }
    printf("%d %d\n", total, misses);
}
