# Reads rates.txt; writes the best time, then the prevalence, to result.txt.
library(deSolve)
stopifnot(system("R CMD SHLIB ladder.c", ignore.stdout = TRUE) == 0)
dyn.load(paste0("ladder", .Platform$dynlib.ext))

rates <- scan("rates.txt", quiet = TRUE)
k <- length(rates) / 2
y0 <- rep(c(rep(0, k), 0.5 - 0.5e-6, 0.5e-6), 2)

solve <- function() {
  lsodes(y0, seq(0, 10, 0.01), "ladder_slope", NULL, rtol = 1e-8, atol = 1e-14,
         dllname = "ladder", initfunc = NULL, rpar = rates, lrw = 1e6)
}
seconds <- min(replicate(5, system.time(solve())[["elapsed"]]))
y <- solve()
write(sprintf("%.17g", c(seconds, y[, k + 3] + y[, 2 * k + 5])), "result.txt")
