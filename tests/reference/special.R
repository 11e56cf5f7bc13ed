# The special functions under the named distributions, at points on both sides of every switch between formulas.
source("common.R")

levels <- c(1e-300, 1e-30, 1e-4, 0.3)
both_tails <- function(quantile) suppressWarnings(c(quantile(levels, TRUE), quantile(levels, FALSE)))

gamma_row <- function(a) {
  x <- c(both_tails(function(p, lower) qgamma(p, a, lower.tail = lower)), a + c(0, 0.99, 1.01), a * c(0.69, 0.71, 1.29, 1.31), 1e-200, 0.5)
  x <- unique(x[x > 1e-300])
  list(a = a, x = x, lower = pgamma(x, a), upper = pgamma(x, a, lower.tail = FALSE))
}

# The points are short binary fractions, so that R's own a - (a + b) x is exact.
beta_row <- function(a, b) {
  x <- c(both_tails(function(p, lower) qbeta(p, a, b, lower.tail = lower)), (a + 1) / (a + b + 2) * c(0.69, 0.99, 1.01, 1.31), 1e-200, 0.5)
  x <- x[is.finite(x) & x > 1e-300 & x < 1]
  unit <- 2^(floor(log2(x)) - 30)
  x <- unique(floor(x / unit) * unit)
  list(a = a, b = b, x = x, lower = pbeta(x, a, b), upper = pbeta(x, a, b, lower.tail = FALSE))
}

shapes <- c(1e-12, 0.3, 1, 7.5, 99, 100, 5000, 2^40)
pairs <- subset(expand.grid(a = shapes, b = shapes), a <= b)
z <- c(-37.5, -30, -21.3, -12, -8.2, -5.5, -3.3, -2, -1.2, -0.7, -0.3, -1e-9, 0, 0.6, 2.5, 8)
p <- c(1e-300, 1e-100, 1e-12, 2e-11, 1e-4, 0.07, 0.08, 0.4999, 0.9, 1 - 1e-12)
k <- c(2^-30, 0.5, 1, 3, 9.5, 10, 140, 1e6, 1e15)

write_reference("special", list(
  gamma = lapply(c(1e-200, 1e-9, 0.1, 0.99, 1, 2.5, 30, 99, 100, 1500, 1e6, 1e10, 1e15), gamma_row),
  beta = unname(Map(beta_row, c(pairs$a, 2^50, 2^50), c(pairs$b, 2^50, 3 * 2^50))),
  normal = list(z = z, cdf = pnorm(z), p = p, quantile = qnorm(p)),
  poisson = lapply(k, function(k) {
    lambda <- c(1e-250, k / 3, k, k + 5 * sqrt(k), 40 * k)
    list(k = k, lambda = lambda, log = dgamma(lambda, k + 1, log = TRUE))
  }),
  binomial = lapply(c(1, 12, 400, 2^50), function(n) {
    k <- unique(c(0, 1, floor(n / 4), floor(n / 4 + sqrt(n) / 2), n - 1, n))
    list(n = n, p = 0.25, k = k, log = dbinom(k, n, 0.25, log = TRUE))
  })
))
