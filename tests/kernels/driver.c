/* Calls a module's `aoup_loop` as NumPy would. DATA names a file that includes the module, and lists
   what its ufuncs would pass as `data`.

   driver FIELD INPUTS OUTPUTS COUNT reads each input's COUNT doubles. For each instruction set it
   writes the outputs twice: from one call, and from one call for each point. */
#include <stdio.h>

#include DATA

int main(int given, char **words) {
    if (given < 5) return puts(aoup_instruction_sets()) < 0;
    const void *field = data[atoi(words[1])];
    const int inputs = atoi(words[2]), outputs = atoi(words[3]), count = atoi(words[4]);
    double *values = malloc(sizeof(double) * count * (inputs + outputs));
    ptrdiff_t strides[16];
    char *args[16];
    if (fread(values, sizeof(double) * count, inputs, stdin) != (size_t)inputs) return 1;
    for (int set = 0; set < 2; set++)
        for (int together = 1; together >= 0; together--) {
            for (int at = 0; at < count; at += together ? count : 1) {
                const aoup_call call = {args, strides, together ? count : 1, 1, set, 1.0};
                for (int k = 0; k < inputs + outputs; k++)
                    args[k] = (char *)(values + k * count + at), strides[k] = sizeof(double);
                if (!aoup_loop(field, &call)) return 1;
            }
            fwrite(values + inputs * count, sizeof(double) * count, outputs, stdout);
        }
    return 0;
}
