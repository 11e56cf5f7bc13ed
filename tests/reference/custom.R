# Reference values for custom distributions, tables, truncation and mixtures.
source("common.R")

# Exact quantiles, with the density there to turn an error in x into one in u.
u <- c(10^(-9:-2), seq(0.02, 0.98, length.out = 41), 1 - 10^(-2:-9))
distribution <- function(name, q, d, ...) list(name = name, x = q(u, ...), density = d(q(u, ...), ...))
densities <- list(
  distribution("normal", qnorm, dnorm),
  distribution("narrow normal far from zero", qnorm, dnorm, 54321.5, 0.1),
  distribution("gamma with a pole", qgamma, dgamma, 0.3),
  distribution("gamma whose formula overflows", qgamma, dgamma, 121),
  distribution("beta", qbeta, dbeta, 2.7, 6.3),
  distribution("t", qt, dt, 3),
  distribution("wide lognormal", qlnorm, dlnorm, 0, 4)
)

# Integrals of the density, scaled in logarithms so that a far tail does not underflow.
continuous <- function(text, log_density, min, max, at) {
  f <- function(x) exp(log_density(x) - log_density(at))
  area <- function(g, to = max) integrate(function(x) g(x) * f(x), min, to, rel.tol = 1e-11, abs.tol = 0)$value
  total <- area(function(x) 1)
  mean <- min + area(function(x) x - min) / total
  list(text = text, min = min, max = max, mean = mean, variance = area(function(x) (x - mean)^2) / total,
       at = at, cdf = area(function(x) 1, at) / total, density = 1 / total)
}
counts <- function(text, log_mass, min, max, at, last = max) {
  k <- min:last
  p <- prop.table(exp(log_mass(k) - log_mass(at)))
  mean <- at + sum((k - at) * p)
  list(text = text, min = min, max = max, mean = mean, variance = sum((k - mean)^2 * p), at = at, cdf = sum(p[k <= at]), density = p[k == at])
}
normal <- function(x) dnorm(x, log = TRUE)
truncated <- list(
  continuous("Normal(0, 1)", normal, -1, 2, 0.3),
  continuous("Normal(0, 1)", normal, 10, 11, 10.1),
  continuous("Normal(0, 1)", normal, -11, -10, -10.1),
  continuous("Normal(0, 1)", normal, 40, 41, 40.02),
  continuous("Normal(0, 1)", normal, 1, 1.0001, 1.00003),
  continuous("Exponential(1)", function(x) dexp(x, log = TRUE), 1000, Inf, 1001),
  continuous("Gamma(2.5)", function(x) dgamma(x, 2.5, log = TRUE), 30, Inf, 31),
  continuous("Beta(500, 500)", function(x) dbeta(x, 500, 500, log = TRUE), 0.009, 0.01, 0.00999),
  continuous("T(3)", function(x) dt(x, 3, log = TRUE), 5, Inf, 7),
  continuous("Cauchy(0, 1)", function(x) dcauchy(x, log = TRUE), -3, 100, 1),
  counts("Poisson(0.1)", function(k) dpois(k, 0.1, log = TRUE), 0, 10, 0),
  counts("Poisson(3)", function(k) dpois(k, 3, log = TRUE), 1, Inf, 2, last = 100),
  counts("Poisson(1)", function(k) dpois(k, 1, log = TRUE), 200, 210, 200),
  counts("Binomial(1000, 0.5)", function(k) dbinom(k, 1000, 0.5, log = TRUE), 0, 100, 99),
  counts("Geometric(2e-5)", function(k) dgeom(k, 2e-5, log = TRUE), 10, 3e6, 200000),
  counts("Zipf(2000000, 1.1)", function(k) -1.1 * log(k), 5, 2e6, 500000)
)

# The median of two equal parts is where the upper tail of the first equals the lower tail of the second.
gap <- function(first, second, above, below, range) {
  balance <- function(x) below(x, log.p = TRUE) - above(x, lower.tail = FALSE, log.p = TRUE)
  counts <- startsWith(first, "Poisson")
  median <- if (counts) Find(function(k) balance(k) >= 0, range[1]:range[2]) else uniroot(balance, range, tol = 1e-12)$root
  list(parts = c(first, second), median = median)
}
gaps <- list(
  gap("Normal(0, 1)", "Normal(30, 2)", pnorm, function(x, ...) pnorm(x, 30, 2, ...), c(0, 30)),
  gap("Exponential(1)", "Normal(5000, 1)", pexp, function(x, ...) pnorm(x, 5000, ...), c(1, 5000)),
  gap("Gamma(3)", "LogNormal(9, 0.01)", function(x, ...) pgamma(x, 3, ...), function(x, ...) plnorm(x, 9, 0.01, ...), c(1, 8000))
)
count_gap <- function(mean) {
  gap("Poisson(1)", sprintf("Poisson(%d)", mean), function(k, ...) ppois(k, 1, ...), function(k, ...) ppois(k, mean, ...), c(1, mean))
}
gaps <- c(gaps, lapply(c(1000, 3000, 5000, 7000, 10000), count_gap))

seeded <- function(draw) { set.seed(2021); draw }
observed <- c(12, 48, 15, 15.5, 21, 15, 3)
write_reference("custom", list(
  u = u, densities = densities, truncated = truncated, gaps = gaps,
  weightedTable = seeded(sample(c(-1, 2.5, 4), 12, TRUE, c(0.1, 0.6, 0.3))),
  evenTable = seeded(sample(c("007", "b", "c"), 12, TRUE)),
  observed = observed,
  resampled = seeded(sample(observed, 12, TRUE)),
  stepQuantiles = unname(quantile(observed, c(0.1, 0.3, 0.5, 0.9), type = 1)),
  interpolatedQuantiles = unname(quantile(observed, c(0.1, 0.3, 0.4, 0.9))),
  truncatedDraws = seeded(qnorm(runif(5, pnorm(80, 100, 25), pnorm(120, 100, 25)), 100, 25)),
  normalTails = pnorm(-c(3, 6, 8)),
  mixtureCdf = 0.3 * pnorm(0.7) + 0.7 * pexp(0.7, 2),
  mixtureDensity = 0.3 * dnorm(0.7) + 0.7 * dexp(0.7, 2),
  poissonMasses = dpois(c(10, 20, 35), 20)
))
