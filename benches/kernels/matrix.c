#include <stdint.h>
#include <stdio.h>

enum { N = 90 };
static double a[N][N], b[N][N], c[N][N], sum;
static int cost[N][N], i, j, k, total;

static void multiply(void) {
    for (i = 0; i < N; i++)
        for (j = 0; j < N; j++) {
            sum = 0.0;
            for (k = 0; k < N; k++) sum += a[i][k] * b[k][j];
            c[i][j] = sum;
        }
}

static void shorten(void) {
    for (int via = 0; via < N; via++)
        for (int source = 0; source < N; source++)
            for (int target = 0; target < N; target++)
                if (cost[source][via] + cost[via][target] < cost[source][target])
                    cost[source][target] = cost[source][via] + cost[via][target];
}

int main(void) {
    for (int pass = 1; pass <= 700; pass++) {
        for (int r = 1; r <= N; r++)
            for (int s = 1; s <= N; s++) {
                a[r - 1][s - 1] = (r + s + pass) % 7;
                b[r - 1][s - 1] = r * s % 5;
                cost[r - 1][s - 1] = 1 + (r * 37 + s * 101 + pass) % 199;
            }
        multiply();
        shorten();
        total += (int)c[pass % N][6] + cost[2][pass % N];
    }
    printf("%d\n", total);
}
