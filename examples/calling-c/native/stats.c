#include <stddef.h>
#include <stdio.h>

typedef struct {
    double least, greatest, mean;
} Summary;

/* There must be at least one value. */
Summary summarise(const double *values, size_t count) {
    Summary summary = {values[0], values[0], 0};
    for (size_t i = 0; i < count; i++) {
        if (values[i] < summary.least) summary.least = values[i];
        if (values[i] > summary.greatest) summary.greatest = values[i];
        summary.mean += values[i] / count;
    }
    return summary;
}

/* Stores the position of the first value that passes the test. */
_Bool find_first(const double *values, size_t count, _Bool (*test)(double), size_t *position) {
    for (*position = 0; *position < count; ++*position) {
        if (test(values[*position])) return 1;
    }
    return 0;
}

void print_summary(const char *title, Summary summary) {
    printf("%s: %.1f to %.1f, mean %.1f\n", title, summary.least, summary.greatest, summary.mean);
}
