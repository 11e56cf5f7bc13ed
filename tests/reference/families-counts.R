# The families of counts, one row for each range in which an algorithm or a formula changes. See families.R.
source("families.R")
counts <- TRUE

integer_row <- function(min, max) {
  size <- max - min + 1
  distribution(sprintf("Integer(%.0f, %.0f)", min, max), "Get-RInt", list(Min = min, Max = max), list(
    log_density = function(x) ifelse(x >= min & x <= max, -log(size), -Inf),
    tail = function(x, lower) pmin(1, pmax(0, (if (lower) x - min + 1 else max - x) / size)),
    quantile = function(p, lower) if (lower) min + ceiling(p * size) - 1 else max - floor(p * size),
    draw = function(n) min - 1 + sample.int(size, n, replace = TRUE)
  ), c((min + max) / 2, (size^2 - 1) / 12), c(min, max))
}

number <- function(x) sub("e\\+0?", "e", sub("e-0", "e-", sprintf("%.15g", x)))
whole <- function(x) sprintf("%.0f", x)
text <- function(name, ...) sprintf("%s(%s)", name, paste(c(...), collapse = ", "))

# R's quantile functions allow themselves a margin, and qhyper has no far upper tail. These are the definition, on R's own tails.
by_bisection <- function(functions, least = 0, most = 2^53) {
  solve <- function(p, lower) {
    ends <- c(least - 1, most)
    while (diff(ends) > 1) {
      middle <- ends[1] + floor(diff(ends) / 2)
      tail <- functions$tail(middle, lower)
      ends[if (if (lower) tail < p else tail > p) 1 else 2] <- middle
    }
    ends[2]
  }
  modifyList(functions, list(quantile = function(p, lower) vapply(p, solve, 0, lower)))
}

bernoulli <- function(p) distribution(text("Bernoulli", number(p)), "Get-RBernoulli", list(Prob = p), from_r("binom", 1, p), c(p, p * (1 - p)), c(0, 1), at = 2)

binomial <- function(n, p, ..., change = identity) distribution(text("Binomial", whole(n), number(p)), "Get-RBinom", list(Size = n, Prob = p),
  change(by_bisection(from_r("binom", n, p), 0, n)), c(n * p, n * p * (1 - p)), c(0, n), at = c(0, n), ...)

# dbinom misses 1e-9 just below a huge size, but not just above 0.
by_failures <- function(n, p) function(functions) modifyList(functions, list(log_density = function(x) dbinom(n - x, n, 1 - p, log = TRUE)))

poisson <- function(lambda, ...) distribution(text("Poisson", number(lambda)), "Get-RPois", list(Lambda = lambda),
  by_bisection(from_r("pois", lambda)), c(lambda, lambda), c(0, Inf), at = 0, ...)

geometric <- function(p) distribution(text("Geometric", number(p)), "Get-RGeom", list(Prob = p), from_r("geom", p), (1 - p) / p^(1:2), c(0, Inf), at = 0)

negative_binomial <- function(size, p, ...) distribution(text("NegativeBinomial", number(c(size, p))), "Get-RNbinom", list(Size = size, Prob = p),
  by_bisection(from_r("nbinom", size, p)), size * (1 - p) / p^(1:2), c(0, Inf), at = 0, ...)

by_mean <- function(size, mu, change = identity) distribution(text("NegativeBinomial", number(size), paste0("Mu=", number(mu))), "Get-RNbinom", list(Size = size, Mu = mu),
  change(by_bisection(from_r("nbinom", size, mu = mu))), c(mu, mu + mu^2 / size), c(0, Inf), at = 0)

hypergeometric <- function(m, n, k, change = identity) {
  support <- c(max(0, k - n), min(m, k))
  distribution(text("Hypergeometric", whole(c(m, n, k))), "Get-RHyper", list(Successes = m, Failures = n, Draws = k),
    change(by_bisection(from_r("hyper", m, n, k), support[1], support[2])),
    k * m / (m + n) * c(1, n / (m + n) * (m + n - k) / (m + n - 1)), support)
}

# R lacks it, so this is the definition, summed.
zipf <- function(size, exponent) {
  rank <- as.double(1:size)
  mass <- rank^-exponent / sum(rank^-exponent)
  below <- c(0, cumsum(mass))
  above <- c(rev(cumsum(rev(mass))), 0)
  mean <- sum(rank * mass)
  distribution(text("Zipf", whole(size), number(exponent)), "Get-RZipf", list(Size = size, Exponent = exponent), by_bisection(list(
    log_density = function(x) log(c(mass, 0)[pmin(x, size + 1)]),
    tail = function(x, lower) (if (lower) below else above)[pmin(x, size) + 1]
  ), 1, size), c(mean, sum((rank - mean)^2 * mass)), c(1, size), at = c(2, 15, 16))
}

# Text only. The tails are sums of extraDistr's masses.
beta_binomial <- function(n, a, b) {
  mass <- extraDistr::dbbinom(0:n, n, a, b)
  below <- c(0, cumsum(mass))
  above <- c(rev(cumsum(rev(mass))), 0)
  mean <- sum(0:n * mass)
  distribution(text("BetaBinomial", whole(n), number(c(a, b))), NULL, NULL, by_bisection(list(
    log_density = function(x) extraDistr::dbbinom(x, n, a, b, log = TRUE),
    tail = function(x, lower) (if (lower) below else above)[pmin(x, n) + 2],
    draw = function(count) extraDistr::rbbinom(count, n, a, b)
  ), 0, n), c(mean, sum((0:n - mean)^2 * mass)), c(0, n), at = c(0, 63, 64, n))
}

searches <- c("ModeSearch", "PoissonProcess")
write_distributions("families-counts", list(
  integer_row(1, 6),
  integer_row(-40000, 40000),
  integer_row(0, 5e12),

  zipf(20, 1), zipf(1000, 0), zipf(1e6, 0.7), zipf(1e6, 1.0000001), zipf(1e6, 2.5), zipf(5000, 40),
  bernoulli(0.3), bernoulli(0.5), bernoulli(0.999),

  binomial(25, 0.2, methods = "SumOfBernoullis"), binomial(25, 0.8, methods = "SumOfBernoullis"), binomial(59, 0.5), binomial(60, 0.5), binomial(2500, 0.5),
  binomial(1e4, 0.9), binomial(1e8, 0.25), binomial(1.6e7, 3e-10), binomial(5e10, 5e-17), binomial(2147483647, 0.75),
  binomial(2e9, 0.5, change = without_draws), binomial(2^40, 0.5), binomial(1e9, 0.999999999, change = by_failures(1e9, 0.999999999)),

  poisson(4.5, methods = searches), poisson(1e-30), poisson(0.1, methods = searches), poisson(9.999), poisson(10, methods = searches),
  poisson(100, methods = searches), poisson(625), poisson(626), poisson(1e6, methods = "ModeSearch"), poisson(1e15),

  geometric(0.3), geometric(0.999999), geometric(0.04), geometric(0.039), geometric(1e-9),

  negative_binomial(6, 0.3, methods = "Mixture"), negative_binomial(0.3, 0.05, methods = "Mixture"), negative_binomial(0.5, 0.01), negative_binomial(1, 0.02),
  negative_binomial(1e-8, 1e-6), negative_binomial(1e9, 0.5), negative_binomial(3, 1e-9),
  by_mean(2.5, 40), by_mean(1e6, 3), by_mean(Inf, 10),

  hypergeometric(10, 7, 8), hypergeometric(7, 10, 12), hypergeometric(4, 48, 5), hypergeometric(20, 20, 20), hypergeometric(50, 50, 49),
  hypergeometric(5000, 3000, 6000), hypergeometric(30000, 10000, 25000), hypergeometric(3e5, 3e5, 3e5),
  hypergeometric(50000, 1e9, 5e8), hypergeometric(1e6, 1e8, 5e6), hypergeometric(1e9, 1e9, 1e9), hypergeometric(3e9, 2e9, 1), hypergeometric(3e9, 2e10, 100),
  hypergeometric(2e9, 2e9, 10, without_draws),

  beta_binomial(20, 2, 5), beta_binomial(128, 0.3, 0.4), beta_binomial(20000, 300, 900)
))
