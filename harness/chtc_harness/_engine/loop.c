/* The stepping loop. It calls standard FMI functions only, of FMUs that fmpy has loaded. loop.py mirrors the structs.
 *
 * A signal is an array whose element k is its value at the start of step k, and so k + 1 that at the end.
 */
#include "fmi2Functions.h"

enum Timing { AT_START, AT_END, AT_MIDDLE, RAMP };

typedef struct {
    const double *signal;
    fmi2ValueReference reference;
    int timing;
} Input;

typedef struct {
    double *signal;
    fmi2ValueReference reference;
} Output;

typedef struct {
    fmi2Component instance;
    fmi2SetRealTYPE *set_real;
    fmi2SetRealInputDerivativesTYPE *set_derivatives; /* null if no input is a ramp */
    fmi2DoStepTYPE *do_step;
    fmi2GetRealTYPE *get_real;
    fmi2GetBooleanTYPE *get_boolean;
    const Input *inputs;
    const Output *reals, *booleans;
    size_t n_inputs, n_reals, n_booleans;
} Part;

static int ok(fmi2Status status) { return status <= fmi2Warning; }

static int set_inputs(const Part *part, size_t k, double step) {
    const size_t n = part->n_inputs;
    fmi2ValueReference references[n];
    fmi2Integer orders[n];
    double values[n], slopes[n];
    for (size_t i = 0; i < n; i++) {
        const Input *input = &part->inputs[i];
        const double start = input->signal[k], end = input->signal[k + 1];
        references[i] = input->reference;
        values[i] = input->timing == AT_END ? end : input->timing == AT_MIDDLE ? (start + end) / 2 : start;
        slopes[i] = input->timing == RAMP ? (end - start) / step : 0;
        orders[i] = 1;
    }
    return ok(part->set_real(part->instance, references, n, values)) &&
           (!part->set_derivatives || ok(part->set_derivatives(part->instance, references, n, orders, slopes)));
}

/* Outputs that follow an input at once would lag by half a step, so an input that was held at its middle now moves on
 * to its end. OpenModelica's FMUs and ours recompute their outputs after a set. */
static int catch_up(const Part *part, size_t k) {
    for (const Input *input = part->inputs; input < part->inputs + part->n_inputs; input++)
        if (input->timing == AT_MIDDLE && !ok(part->set_real(part->instance, &input->reference, 1, &input->signal[k + 1])))
            return 0;
    return 1;
}

static int get_reals(const Part *part, size_t k) {
    const size_t n = part->n_reals;
    fmi2ValueReference references[n];
    double values[n];
    for (size_t i = 0; i < n; i++) references[i] = part->reals[i].reference;
    if (!ok(part->get_real(part->instance, references, n, values))) return 0;
    for (size_t i = 0; i < n; i++) part->reals[i].signal[k + 1] = values[i];
    return 1;
}

static int get_booleans(const Part *part, size_t k) {
    const size_t n = part->n_booleans;
    fmi2ValueReference references[n];
    fmi2Boolean values[n];
    for (size_t i = 0; i < n; i++) references[i] = part->booleans[i].reference;
    if (!ok(part->get_boolean(part->instance, references, n, values))) return 0;
    for (size_t i = 0; i < n; i++) part->booleans[i].signal[k + 1] = values[i] != fmi2False;
    return 1;
}

/* Take steps first to last - 1 from the FMUs' present time, each part in turn. Every part has inputs and reals.
 * Returns last; or the step that failed, with the index of the part in *culprit. */
FMI2_Export size_t advance(const Part *parts, size_t n_parts, size_t first, size_t last, double time, double step,
                           size_t *culprit) {
    for (size_t k = first; k < last; k++) {
        for (size_t p = 0; p < n_parts; p++) {
            const Part *part = &parts[p];
            const int stepped = set_inputs(part, k, step) &&
                                ok(part->do_step(part->instance, time + (double)(k - first) * step, step, fmi2True)) &&
                                catch_up(part, k) && get_reals(part, k) &&
                                (!part->n_booleans || get_booleans(part, k));
            if (!stepped) {
                *culprit = p;
                return k;
            }
        }
    }
    return last;
}
