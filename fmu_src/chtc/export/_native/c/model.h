/* What a generated model provides, and the solver that works on it.
 *
 * All values of an instance are doubles in one array r, indexed by value reference. r[0] is time; the inputs and
 * then the outputs follow. The unknowns y = r[first_unknown...] are the states and the algebraic variables, in the
 * order of the factorisation. Row i of the model is der(y[i]) for a state, else a residual that must be zero. It
 * equals (A y + b)[i] for the first n_linear rows, and (A y + g(y))[i] for the rest, the core. A is constant, and
 * zero where both row and column are in the core.
 */
#ifndef CHTC_MODEL_H
#define CHTC_MODEL_H

/* With FMI2_FUNCTION_PREFIX, several of these FMUs can be linked statically into one program. */
#ifdef FMI2_FUNCTION_PREFIX
#define PASTE_(a, b) a##b
#define PASTE(a, b) PASTE_(a, b)
#define NAMED(name) PASTE(FMI2_FUNCTION_PREFIX, chtc_##name)
#else
#define NAMED(name) chtc_##name
#endif

#if defined(__GNUC__) && !defined(_WIN32)
#define INTERNAL __attribute__((visibility("hidden")))
#else
#define INTERNAL
#endif

#if defined(_MSC_VER) && !defined(restrict)
#define restrict __restrict
#endif

typedef enum { REAL, BOOLEAN, INTEGER } Type; /* an enumeration counts as an integer */
typedef enum { HIDDEN, PARAMETER, INPUT, OUTPUT, STATE, LOCAL } Role;

typedef struct {
    const char *name, *unit;
    Type type;
    Role role;
    double start, low, high;
    double slack; /* an input that is beyond a limit by less than this counts as the limit */
} Variable;

static inline double limited(const Variable *v, double value) {
    return value < v->low ? v->low : value > v->high ? v->high : value;
}

/* A Modelica assert: it holds while r[reference] is not zero. */
typedef struct {
    int reference, on_parameters, warning;
    const char *message;
} Check;

/* From the changes in s, work out those of the rows, in g, and of the outputs, in s. */
typedef void Tangent(double *r, double *k, double *s, double *g);

typedef struct {
    const char *guid;
    int n_variables, n_inputs, n_outputs, n_cached, n, n_linear, n_states, first_unknown, first_derivative;
    const Variable *variables;
    const int *states; /* position in y of each state */
    const double *nominal;

    /* The LU factors, pivot by pivot: slot diagonal[p], the slots below it, and from upper[p] those to its right.
     * fill lists the slot that each product of a lower and an upper entry updates. */
    int n_slots, n_core_slots;
    const int *row, *column, *diagonal, *upper, *fill, *core_slots;

    int n_checks;
    const Check *checks;
    int zero_means_unset; /* until the first step, ignore a zero that an input cannot hold */

    /* k caches what parameters() and inputs() work out for the functions after them, and is scratch for all. */
    void (*parameters)(double *r, double *k, double *a);
    void (*start)(double *r, double *k);
    void (*inputs)(double *r, double *k, double *b);
    void (*core)(double *r, double *k, double *g, double *j); /* j: dg/dy, by core_slots */
    void (*outputs)(double *r, double *k);
    void (*derivatives)(double *r, double *k);

    /* The rest is optional. s holds changes, by value reference. */
    Tangent *tangent;           /* for changes of the inputs and unknowns */
    Tangent *parameter_tangent; /* and of the parameters too, which takes far longer */
    void (*start_tangent)(double *r, double *k, double *s); /* adds the changes of the states' starts */
} Model;

extern INTERNAL const Model NAMED(model);
#define M NAMED(model)
#define FIRST_OUTPUT (1 + M.n_inputs)

typedef struct {
    double *r, *slope; /* slope of each input, by value reference */
    double *held;      /* the outputs at the last event of Model Exchange */
    double *k, *a, *b, *g, *j, *lu, *schur, *scale, *w, *base, *before, *origin, *seed;
    double tau, tolerance; /* lu holds the factors for this tau; negative if none */
    int core_fill;         /* where the core's part of fill begins */
} Solver;

INTERNAL int NAMED(workspace)(Solver *s, double *memory);
INTERNAL void NAMED(prepare)(Solver *s);
INTERNAL int NAMED(solve)(Solver *s);
INTERNAL int NAMED(step)(Solver *s, double h);
INTERNAL void NAMED(propagate)(Solver *s, int parameters_change);

#endif
