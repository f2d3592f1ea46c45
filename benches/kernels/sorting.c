#include <stdint.h>
#include <stdio.h>

enum { SIZE = 50000 };
static int numbers[SIZE + 1];

static void partition(int *a, int low, int high) {
    int i = low, j = high, pivot = a[(low + high) / 2];
    while (i <= j) {
        while (a[i] < pivot) i++;
        while (a[j] > pivot) j--;
        if (i <= j) {
            int spare = a[i];
            a[i++] = a[j];
            a[j--] = spare;
        }
    }
    if (j - low > 24) partition(a, low, j);
    if (high - i > 24) partition(a, i, high);
}

static void insertion(int *a) {
    for (int i = 2; i <= SIZE; i++) {
        int item = a[i], j = i;
        for (; j > 1 && a[j - 1] > item; j--) a[j] = a[j - 1];
        a[j] = item;
    }
}

int main(void) {
    int seed = 1, total = 0;
    for (int pass = 1; pass <= 250; pass++) {
        for (int i = 1; i <= SIZE; i++) numbers[i] = seed = (seed * 1103 + 12345) % 1000003;
        partition(numbers, 1, SIZE);
        insertion(numbers);
        total += numbers[pass * 100];
    }
    printf("%d\n", total);
}
