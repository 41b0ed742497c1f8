/* The four benchmark cases by hand, on CVODE's BDF method with its band solver.
 * Usage: peer CASE MESH RTOL REPEATS. It prints the seconds for one solve, then the case's outputs. */
#include <cvode/cvode.h>
#include <math.h>
#include <nvector/nvector_serial.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sunlinsol/sunlinsol_band.h>
#include <sunmatrix/sunmatrix_band.h>
#include <time.h>

#define OUTPUTS 10
#define MOST 60000

static int mesh, size, below, above, restarts[OUTPUTS];
static double start[MOST], typical[MOST], duration;
static void (*rates)(const double *, double *);
static double (*output)(const double *);
static int period; /* the output interval that is being integrated */

/* Beads, in seconds: ammonium, oxygen, nitrite and biomass in each shell from the centre, then the bulk. */
static double share[1000], conductance[1000], film[3];
static const double gel[3] = {1.9e-9, 2.05e-9, 1.9e-9};

static void bead_rates(const double *y, double *f) {
  const double yield = 1.66e-3, *bulk = y + 4 * mesh;
  double inward[3] = {0, 0, 0};
  for (int i = 0; i < mesh; i++) {
    const double *c = y + 4 * i;
    double fn = c[0] / (1.25 + c[0]), fo = c[1] / (5.05e-3 + c[1]), fed = fn < fo ? fn : fo;
    double use = (1.59e-5 + 1.06e-6) / yield * fed * c[3], made[3] = {-use, -1.5 * use, use};
    double growth = (1.59e-5 * fed - (fo > fn ? 4.97e-6 : 1.06e-6) * (1 - fed)) * c[3], full = c[3] / 11;
    if (growth > 0 && full > 0.7) {
      for (int k = 0; k < 7; k++) full *= full;
      growth *= 1 - full;
    }
    f[4 * i + 3] = growth;
    for (int s = 0; s < 3; s++) {
      double in = i + 1 < mesh ? gel[s] * conductance[i] * (c[4 + s] - c[s]) : film[s] * (bulk[s] - c[s]);
      f[4 * i + s] = made[s] + (in - inward[s]) / share[i];
      inward[s] = in;
    }
  }
  double retention = period >= 2 && period < 7 ? 18000 : 3600;
  f[4 * mesh] = ((3 - bulk[0]) / retention - 0.1 * inward[0]) / 0.9;
  f[4 * mesh + 1] = 0;
  f[4 * mesh + 2] = (-bulk[2] / retention - 0.1 * inward[2]) / 0.9;
}

static double bead_output(const double *y) { return y[4 * mesh]; }

static void beads(void) {
  const double radius = 0.95e-3, transfer[3] = {2.65e-5, 3.13e-5, 2.65e-5}, first[4] = {3, 0.12, 0, 6.5e-4};
  const double scale[4] = {3, 0.12, 3, 6.5e-4};
  double edge[1001];
  for (int i = 0; i <= mesh; i++) edge[i] = 1 - sinh(3.5 * (mesh - i) / mesh) / sinh(3.5);
  for (int i = 0; i < mesh; i++) share[i] = pow(edge[i + 1], 3) - pow(edge[i], 3);
  for (int i = 1; i < mesh; i++) conductance[i - 1] = 3 * pow(edge[i] / radius, 2) / ((edge[i + 1] - edge[i - 1]) / 2);
  for (int s = 0; s < 3; s++) film[s] = 3 / radius / (1 / transfer[s] + radius * (1 - edge[mesh - 1]) / 2 / gel[s]);
  size = 4 * mesh + 3, below = above = 4, duration = 100 * 86400.0, restarts[2] = restarts[7] = 1;
  for (int i = 0; i < size; i++) start[i] = first[i % 4], typical[i] = scale[i % 4];
  rates = bead_rates, output = bead_output;
}

/* The bed, in seconds: excess temperature and biomass on MESH + 1 nodes across and 3 MESH along, to second order. */
static void bed_rates(const double *y, double *f) {
  const int columns = mesh + 1, rows = 3 * mesh, row = 2 * columns;
  const double air = 1.14 * (1180 + 0.00246 * 2414300), capacity = 0.35 * air + 455 * 2500, k = 0.35 * 0.0206 + 0.195;
  const double dx = 0.03 / mesh, water = -2 * y[(rows - 1) * row];
  for (int j = 0; j < rows; j++) {
    double stretch = 2.5 * (0.1 + 1.8 * (j + 1) / rows) / rows; /* z = H (0.1 s + 0.9 s^2) */
    for (int i = 0; i < columns; i++) {
      const double *c = y + j * row + 2 * i;
      double rt = 8.314 * (c[0] + 311.16);
      double growth = 7.483e7 * exp(-70225 / rt) / (1 + 1.3e47 * exp(-283356 / rt)) * c[1] * (1 - c[1] / 0.125);
      double left = i ? c[-2] : c[2], right = i < mesh ? c[2] : c[-2] - 2 * dx * 95 / k * (c[0] - water);
      double slope = j ? 1.5 * c[0] - 2 * c[-row] + (j > 1 ? 0.5 * c[-2 * row] : 0) : c[0];
      f[c - y] = (k * (left - 2 * c[0] + right) / (dx * dx) - air * 0.01 * slope / stretch + 455 * 8.366e6 * growth) / capacity;
      f[c - y + 1] = growth;
    }
  }
}

static double bed_output(const double *y) {
  double sum = 0, weights = 0;
  for (int j = -1, rows = 3 * mesh; j < rows; j++) {
    for (int i = 0; i <= mesh; i++) {
      double weight = (0.1 + 1.8 * (j + 1) / rows) * (j < 0 || j == rows - 1 ? 0.5 : 1) * (i % mesh ? 1 : 0.5);
      sum += weight * y[2 * ((j < 0 ? 0 : j) * (mesh + 1) + i) + 1], weights += weight;
    }
  }
  return sum / weights;
}

static void bed(void) {
  size = 6 * mesh * (mesh + 1), below = 4 * (mesh + 1), above = 2, duration = 25 * 3600;
  for (int i = 0; i < size; i++) start[i] = i % 2 * 1e-3, typical[i] = i % 2 ? 1e-3 : 1000;
  rates = bed_rates, output = bed_output;
}

/* The carrier column, in hours: load, free biomass and glucose. */
static void carrier_rates(const double *y, double *f) {
  const double carrier = 6 / 0.44, fed = y[2] / (0.3 + y[2]), induced = y[0] >= 0.03;
  double settling = 0.00154 * fmax(0, 1 - y[0] / 0.62) * 0.24 - induced * 0.04 * fed * (0.12 + y[0]);
  double fixed = induced * 0.29 * fed * y[0] * 0.12 / (0.12 + y[0]), loose = 0.29 * fed * y[1];
  f[0] = settling + fixed;
  f[1] = loose - 0.24 * y[1] - carrier * settling;
  f[2] = 0.24 * (10 - y[2]) - (loose + carrier * fixed) / 0.09 - 0.15 * (y[1] + carrier * y[0]);
}

static double first_output(const double *y) { return y[0]; }

static void carrier(void) {
  size = 3, below = above = 2, duration = 400, start[1] = 0.9, start[2] = 0.5;
  typical[0] = 0.12, typical[1] = 0.9, typical[2] = 10;
  rates = carrier_rates, output = first_output;
}

/* The airlift, in hours: biomass and lactose in 16 stages. */
static double volume[16];

static void airlift_rates(const double *y, double *f) {
  for (int i = 0; i < 32; i += 2) {
    double x = y[i], s = y[i + 1], growth = 0.59 * s / (46.84 * x + s) * x, turnover = 5865 / volume[i / 2];
    f[i] = turnover * (y[(i + 30) % 32] - x) + growth;
    f[i + 1] = turnover * (y[(i + 31) % 32] - s) - 0.383 * growth - 1.275 * x * fmin(1, s / 1e-5);
  }
}

static void airlift(void) {
  for (int i = 0; i < 16; i++) volume[i] = i >= 8 ? 1.67 * 0.931 / 8 : 0.922 * (i % 7 ? 5.89 / 6 : 0.392);
  size = 32, below = above = 31, duration = 24;
  for (int i = 0; i < size; i++) start[i] = typical[i] = i % 2 ? 28.5 : 0.028;
  rates = airlift_rates, output = NULL;
}

static double mean_biomass(const double *y) {
  double sum = 0, all = 0;
  for (int i = 0; i < 16; i++) sum += volume[i] * y[2 * i], all += volume[i];
  return sum / all;
}

static int callback(double t, N_Vector y, N_Vector f, void *data) {
  rates(N_VGetArrayPointer(y), N_VGetArrayPointer(f));
  return 0;
}

static int solve(SUNContext context, double tolerance, double *outputs) {
  N_Vector y = N_VNew_Serial(size, context), absolute = N_VNew_Serial(size, context);
  for (int i = 0; i < size; i++) NV_Ith_S(y, i) = start[i], NV_Ith_S(absolute, i) = 1e-3 * tolerance * typical[i];
  void *solver = CVodeCreate(CV_BDF, context);
  SUNMatrix matrix = SUNBandMatrix(size, above, below, context);
  SUNLinearSolver linear = SUNLinSol_Band(y, matrix, context);
  CVodeInit(solver, callback, 0, y);
  CVodeSVtolerances(solver, tolerance, absolute);
  CVodeSetLinearSolver(solver, linear, matrix);
  CVodeSetMaxNumSteps(solver, 20000);
  double time = 0;
  int failed = 0;
  for (period = 0; period < OUTPUTS && !failed; period++) {
    int next = period + 1;
    while (next < OUTPUTS && !restarts[next]) next++;
    if (restarts[period]) CVodeReInit(solver, time, y);
    CVodeSetStopTime(solver, duration * next / OUTPUTS);
    failed = CVode(solver, duration * (period + 1) / OUTPUTS, y, &time, CV_NORMAL) < 0;
    outputs[period] = (output ? output : mean_biomass)(N_VGetArrayPointer(y));
  }
  CVodeFree(&solver), SUNLinSolFree(linear), SUNMatDestroy(matrix), N_VDestroy(y), N_VDestroy(absolute);
  return failed;
}

int main(int count, char **words) {
  if (count != 5) return 2;
  mesh = atoi(words[2]);
  (!strcmp(words[1], "beads-load-step") ? beads : !strcmp(words[1], "zymotis") ? bed
      : !strcmp(words[1], "yeast-carrier") ? carrier : airlift)();
  SUNContext context;
  SUNContext_Create(0, &context);
  double outputs[OUTPUTS];
  clock_t begin = clock();
  for (int i = 0; i < atoi(words[4]); i++) {
    if (solve(context, atof(words[3]), outputs)) return 1;
  }
  printf("%g", (double)(clock() - begin) / CLOCKS_PER_SEC / atoi(words[4]));
  for (int i = 0; i < OUTPUTS; i++) printf(" %.12g", outputs[i]);
  return puts("") < 0;
}
