/* An oracle in C: the line a + b t whose largest error on five readings is least, with the slope
 * and the intercept held inside a circle of radius 10.
 *
 *   cc oracle.c -o oracle -lm
 *   vc run -- ./oracle
 */
#include <math.h>
#include <stdio.h>

static const double READINGS[] = {1, 3.5, 5, 6.5, 9}; /* at t = 0, 1, 2, ... */
enum { COUNT = sizeof READINGS / sizeof *READINGS };

int main(void) {
  double a, b;
  puts("{\"dimension\": 2, \"start\": [20, 20]}");
  fflush(stdout);
  /* This skips what follows x. The last line, with the result, does not match and ends the loop. */
  while (scanf(" {\"x\": [%lf ,%lf ]%*[^\n]", &a, &b) == 2) {
    double excess = a * a + b * b - 100;
    /* With 17 digits a double arrives exactly. */
    if (excess > 0) {
      printf("{\"cuts\": [{\"normal\": [%.17g, %.17g], \"violation\": %.17g}]}\n", 2 * a, 2 * b, excess);
    } else {
      double worst = 0;
      int at = 0;
      for (int t = 0; t < COUNT; t++) {
        double error = a + b * t - READINGS[t];
        if (fabs(error) > fabs(worst)) worst = error, at = t;
      }
      int sign = (worst > 0) - (worst < 0);
      printf("{\"value\": %.17g, \"subgradient\": [%d, %d]}\n", fabs(worst), sign, sign * at);
    }
    fflush(stdout);
  }
  return 0;
}
