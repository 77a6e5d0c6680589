# How every C file is compiled: in the package, in the tests and by the linters.
#   -O2              a CFLAGS in the environment replaces mkoctfile's own -O2
#   -fexceptions     Octave's errors and Ctrl-C unwind through C frames
#   -fno-math-errno  nothing reads errno, so sqrt is inlined and exp is hoisted
#   -fno-lto         gcc 14's link-time step crashes if TMPDIR has a space
#   the last three   let the loops of core/simd become vector code; unlike
#                    -ffast-math, they keep NaN, Inf and the order of sums
SIRS_CFLAGS = -std=c11 -O2 -pthread -fexceptions -fno-math-errno -fno-lto \
  -ftree-vectorize -fno-trapping-math -ffp-contract=fast
