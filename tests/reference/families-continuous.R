# The continuous families, one row for each range in which an algorithm or a formula changes. See families.R.
source("families.R")
counts <- FALSE

text <- function(name, ...) sprintf("%s(%s)", name, gsub("e\\+0?", "e", gsub("e-0", "e-", paste(..., sep = ", "))))
number <- function(x) sprintf("%.15g", x)
call_text <- function(name, ...) text(name, paste(number(c(...)), collapse = ", "))

# R's qf, and its qt and qbeta for extreme shapes, miss 1e-9, so these quantiles invert R's own tails by bisection on log x.
by_bisection <- function(functions, largest = .Machine$double.xmax, symmetric = FALSE) {
  solve <- function(p, lower) {
    if (symmetric && (p < 0.5) == lower) return(-solve(p, !lower))
    short <- function(x) (functions$tail(x, lower) < p) == lower
    ends <- c(1e-305, largest)
    if (!short(ends[1])) return(0)
    if (short(ends[2])) return(if (largest == 1) 1 else Inf)
    for (step in 1:80) {
      middle <- sqrt(ends[1]) * sqrt(ends[2])
      ends[if (short(middle)) 1 else 2] <- middle
    }
    middle
  }
  modifyList(functions, list(quantile = function(p, lower) vapply(p, solve, 0, lower)))
}

uniform <- function(min, max) distribution(call_text("Uniform", min, max), "Get-RUnif", list(Min = min, Max = max), from_r("unif", min, max),
  c((min + max) / 2, (max - min)^2 / 12), c(min, max), at = max + 1)

normal <- function(mean, sd) distribution(call_text("Normal", mean, sd), "Get-RNorm", list(Mean = mean, SD = sd), from_r("norm", mean, sd),
  c(mean, sd^2), c(-Inf, Inf), c("BoxMuller", "Ziggurat"), at = mean + sd * c(-4.1, 1000))

exponential <- function(rate) distribution(call_text("Exponential", rate), "Get-RExp", list(Rate = rate), from_r("exp", rate),
  c(1 / rate, 1 / rate^2), c(0, Inf), at = c(0, 9.3, 1e5) / rate)

gamma_row <- function(shape, rate = 1, ...) distribution(call_text("Gamma", shape, rate), "Get-RGamma", list(Shape = shape, Rate = rate), from_r("gamma", shape, rate),
  shape / rate^(1:2), c(0, Inf), at = c(0, 1e-200, 1e4 * (shape + 1) / rate), ...)

chi_square <- function(df, ...) distribution(call_text("ChiSquare", df), "Get-RChisq", list(DF = df), from_r("chisq", df), c(df, 2 * df), c(0, Inf), at = 0, ...)

beta_row <- function(a, b, ..., change = identity) distribution(call_text("Beta", a, b), "Get-RBeta", list(Shape1 = a, Shape2 = b),
  change(by_bisection(from_r("beta", a, b), 1)), c(a / (a + b), a * b / (a + b)^2 / (a + b + 1)), c(0, 1), at = c(0, 1e-200, 0.5, 1), ...)

t_row <- function(df, change = identity) distribution(call_text("T", df), "Get-RT", list(DF = df), change(by_bisection(from_r("t", df), symmetric = TRUE)),
  c(if (df > 1) 0 else NaN, if (df > 2) 1 / (1 - 2 / df) else if (df > 1) Inf else NaN), c(-Inf, Inf), "Mixture", at = c(0, 1e-9, 1e40))

f_row <- function(m, n, change = identity, at = 0) distribution(call_text("F", m, n), "Get-RF", list(DF1 = m, DF2 = n), change(by_bisection(from_r("f", m, n), 1e300)),
  c(if (n > 2) 1 / (1 - 2 / n) else Inf, if (n > 4) 2 * (1 / m + (1 - 2 / m) / n) / (1 - 2 / n)^2 / (1 - 4 / n) else Inf), c(0, Inf), at = at)

cauchy <- function(location, scale) distribution(call_text("Cauchy", location, scale), "Get-RCauchy", list(Location = location, Scale = scale),
  from_r("cauchy", location, scale), c(NaN, NaN), c(-Inf, Inf))

logistic <- function(location, scale) distribution(call_text("Logistic", location, scale), "Get-RLogis", list(Location = location, Scale = scale),
  from_r("logis", location, scale), c(location, (pi * scale)^2 / 3), c(-Inf, Inf), at = location + 1e4 * scale)

log_normal <- function(m, s) distribution(call_text("LogNormal", m, s), "Get-RLnorm", list(MeanLog = m, SDLog = s), from_r("lnorm", m, s),
  c(exp(m + s^2 / 2), expm1(s^2) * exp(2 * m + s^2)), c(0, Inf), at = c(0, 1e200))

# The variance is an integral over the log of an exponential, because gamma(1 + 2 / k) - gamma(1 + 1 / k)^2 cancels for a large k.
weibull <- function(k, scale, label = call_text("Weibull", k, scale), parameters = list(Shape = k, Scale = scale)) {
  mean <- gamma(1 + 1 / k)
  spread <- function(y) (k * (expm1(y / k) - (mean - 1)))^2 * exp(y - exp(y))
  variance <- if (k < 100) gamma(1 + 2 / k) - mean^2 else integrate(spread, -60, 6, rel.tol = 1e-12)$value / k^2
  distribution(label, "Get-RWeibull", parameters, from_r("weibull", k, scale), c(scale * mean, scale^2 * variance), c(0, Inf), at = 0)
}

# R lacks these two, so they are closed forms, drawn by inversion of R's uniforms.
by_inversion <- function(functions) c(functions, draw = function(n) functions$quantile(runif(n), TRUE))

triangle <- function(a, b, mode, levels = tail_levels) {
  rising <- function(x) (x - a)^2 / ((b - a) * (mode - a))
  falling <- function(x) (b - x)^2 / ((b - a) * (b - mode))
  on_left <- function(x) x < mode | mode == b
  distribution(call_text("Triangle", a, b, mode), "Get-RTriangle", list(Min = a, Max = b, Mode = mode), by_inversion(list(
    log_density = function(x) log(2 / (b - a) * ifelse(on_left(x), (x - a) / (mode - a), (b - x) / (b - mode))),
    tail = function(x, lower) if (lower) ifelse(on_left(x), rising(x), 1 - falling(x)) else ifelse(on_left(x), 1 - rising(x), falling(x)),
    quantile = function(p, lower) {
      below <- if (lower) p else 1 - p
      above <- if (lower) 1 - p else p
      ifelse(below <= (mode - a) / (b - a), a + sqrt(below * (b - a) * (mode - a)), b - sqrt(above * (b - a) * (b - mode)))
    }
  )), c((a + b + mode) / 3, (a^2 + b^2 + mode^2 - a * b - a * mode - b * mode) / 18), c(a, b), at = mode, levels = levels)
}

pareto <- function(k, scale) distribution(call_text("Pareto", k, scale), "Get-RPareto", list(Shape = k, Scale = scale), by_inversion(list(
  log_density = function(x) dexp(log(x / scale), k, log = TRUE) - log(x),
  tail = function(x, lower) pexp(log1p((x - scale) / scale), k, lower.tail = lower),
  quantile = function(p, lower) scale * exp(qexp(p, k, lower.tail = lower))
)), c(if (k > 1) k * scale / (k - 1) else Inf, if (k > 2) scale^2 * k / (k - 1)^2 / (k - 2) else Inf), c(scale, Inf), at = 1e250)

# The families that are text only. The packages find some far tails as 1 - p, so each tail here is a transform of one of
# R's own, checked in the centre against the package that has the family. The density is the package's.
like_package <- function(functions, package, name, ...) {
  theirs <- function(prefix, first, ...) getExportedValue(package, paste0(prefix, name))(first, ...)
  p <- c(0.05, 0.4, 0.9)
  x <- functions$quantile(p, TRUE)
  stopifnot(all.equal(theirs("p", x, ...), p, tolerance = 1e-7), all.equal(functions$tail(x, FALSE), 1 - p, tolerance = 1e-7))
  c(functions, log_density = function(x) theirs("d", x, ..., log = TRUE))
}

# x = outward(y) for a y with the given functions; falling says that x falls as y rises.
transformed <- function(base, outward, inward, falling = FALSE) list(
  tail = function(x, lower) base$tail(inward(x), xor(lower, falling)),
  quantile = function(p, lower) outward(base$quantile(p, xor(lower, falling))))

text_row <- function(name, values, functions, ...) distribution(call_text(name, values), NULL, NULL, functions, ...)

# The mean and the variance as integrals of the quantile function, over the log odds.
integrated <- function(functions) {
  x <- function(t) ifelse(t < 0, functions$quantile(plogis(t), TRUE), functions$quantile(plogis(-t), FALSE))
  over <- function(f) sum(vapply(list(c(-600, -30), c(-30, 0), c(0, 30), c(30, 600)), function(ends)
    integrate(function(t) f(x(t)) * dlogis(t), ends[1], ends[2], rel.tol = 1e-12, stop.on.error = FALSE)$value, 0))
  mean <- over(identity)
  c(mean, over(function(x) (x - mean)^2))
}

# Near an end that is not 0, a double cannot show a far quantile.
near_levels <- c(1e-6, 0.0137, 0.4713)

pert <- function(a, mode, b, ...) {
  base <- from_r("beta", 1 + 4 * (mode - a) / (b - a), 1 + 4 * (b - mode) / (b - a))
  mean <- (a + 4 * mode + b) / 6
  text_row("Pert", c(a, mode, b), c(
    transformed(base, function(y) a + (b - a) * y, function(x) (x - a) / (b - a)),
    log_density = function(x) base$log_density((x - a) / (b - a)) - log(b - a), draw = function(n) a + (b - a) * base$draw(n)
  ), c(mean, (mean - a) * (b - mean) / 7), c(a, b), at = mode, ...)
}

log_uniform <- function(a, b) {
  functions <- transformed(from_r("unif", 0, log(b / a)), function(y) a * exp(y), function(x) log(x / a))
  text_row("LogUniform", c(a, b), by_inversion(c(functions, log_density = function(x) ifelse(x < a | x > b, -Inf, -log(x * log(b / a))))),
    integrated(functions), c(a, b), levels = c(0.001, 0.0137, 0.4713))
}

log_logistic <- function(k, scale) {
  functions <- transformed(from_r("logis"), function(y) scale * exp(y / k), function(x) k * log(x / scale))
  moments <- if (k > 2) integrated(functions) else c(actuar::mllogis(1, k, scale = scale), Inf)
  text_row("LogLogistic", c(k, scale), by_inversion(like_package(functions, "actuar", "llogis", k, scale = scale)), moments, c(0, Inf), at = 0)
}

laplace <- function(m, s) text_row("Laplace", c(m, s), by_inversion(like_package(list(
  tail = function(x, lower) extraDistr::plaplace(if (lower) x else 2 * m - x, m, s),
  quantile = function(p, lower) m + (if (lower) s else -s) * extraDistr::qlaplace(p)
), "extraDistr", "laplace", m, s)), c(m, 2 * s^2), c(-Inf, Inf), at = m)

grow <- function(y, m, s, k) m + s * (if (k == 0) y else expm1(k * y) / k)
shrink <- function(x, m, s, k) if (k == 0) (x - m) / s else log1p(pmax(-1, k * (x - m) / s)) / k
heavy_moments <- function(functions, k, mean) if (k < 0.5) integrated(functions) else c(if (k < 1) mean else Inf, Inf)

gev <- function(m, s, k, name = "GEV", values = c(m, s, k), ...) {
  functions <- transformed(from_r("exp"), function(e) grow(-log(e), m, s, k), function(x) exp(-shrink(x, m, s, k)), falling = TRUE)
  text_row(name, values, by_inversion(like_package(functions, "evd", "gev", m, s, k)), heavy_moments(functions, k, m + s * (gamma(1 - k) - 1) / k),
    c(if (k > 0) m - s / k else -Inf, if (k < 0) m - s / k else Inf), ...)
}

generalized_pareto <- function(m, s, k, ...) {
  functions <- transformed(from_r("exp"), function(e) grow(e, m, s, k), function(x) shrink(x, m, s, k))
  text_row("GeneralizedPareto", c(m, s, k), by_inversion(like_package(functions, "evd", "gpd", m, s, k)), heavy_moments(functions, k, m + s / (1 - k)),
    c(m, if (k < 0) m - s / k else Inf), ...)
}

inverse_gamma <- function(k, scale) {
  functions <- transformed(by_bisection(from_r("gamma", k)), function(g) scale / g, function(x) scale / x, falling = TRUE)
  moment <- function(order) actuar::minvgamma(order, k, scale = scale)
  text_row("InverseGamma", c(k, scale), c(like_package(functions, "actuar", "invgamma", k, scale = scale), draw = function(n) scale / rgamma(n, k)),
    c(moment(1), if (k > 2) moment(2) - moment(1)^2 else Inf), c(0, Inf))
}

# The closed form cancels in the upper tail, so the smaller tail is an integral of actuar's density over log x.
inverse_gaussian <- function(m, shape, change = identity) {
  log_density <- function(x) actuar::dinvgauss(x, m, shape, log = TRUE)
  outward <- function(x, side) {
    if (!isTRUE(log_density(x) > -700)) return(0)
    edges <- c(0, 2^(-16:6))
    curve <- function(t) exp(log_density(x * exp(side * t)) - log_density(x) + side * t)
    x * exp(log_density(x)) * sum(mapply(function(from, to) integrate(curve, from, to, rel.tol = 1e-12, stop.on.error = FALSE)$value, head(edges, -1), edges[-1]))
  }
  median <- actuar::qinvgauss(0.5, m, shape)
  one_tail <- function(x, lower) {
    below <- x < median
    smaller <- outward(x, if (below) -1 else 1)
    if (lower == below) smaller else 1 - smaller
  }
  functions <- by_bisection(list(tail = function(x, lower) vapply(x, one_tail, 0, lower)), 1e100)
  text_row("InverseGaussian", c(m, shape), change(c(like_package(functions, "actuar", "invgauss", m, shape), draw = function(n) extraDistr::rwald(n, m, shape))),
    c(m, m^3 / shape), c(0, Inf))
}

sums <- "SumOfExponentials"
write_distributions("families-continuous", list(
  uniform(2, 6), uniform(0, 1e-9),
  normal(1, 2), normal(-1e6, 0.001),
  exponential(2), exponential(1e-12),

  gamma_row(3, 2, methods = sums), gamma_row(0.001, 0.001), gamma_row(0.1), gamma_row(0.999), gamma_row(1, methods = sums), gamma_row(1.001),
  gamma_row(3.686), gamma_row(3.7), gamma_row(13.022), gamma_row(13.03), gamma_row(250), gamma_row(1e15),
  distribution("Gamma(2.5, Scale=3)", "Get-RGamma", list(Shape = 2.5, Scale = 3), from_r("gamma", 2.5, scale = 3), c(7.5, 22.5), c(0, Inf)),
  chi_square(6, methods = sums), chi_square(1), chi_square(1e7),

  beta_row(2, 5, methods = sums), beta_row(6.3, 2.7), beta_row(1.01, 1.01), beta_row(1, 1, methods = sums), beta_row(0.5, 0.5), beta_row(0.3, 4),
  beta_row(4, 0.3), beta_row(0.05, 0.08), beta_row(300, 5000), beta_row(0.5, 1e6), beta_row(2^30, 2^30),
  beta_row(4e-6, 1.2e-3, change = without_draws), beta_row(1, 1e18, change = without_draws), beta_row(3, 1e18, change = without_draws),

  t_row(5), t_row(1), t_row(2), t_row(0.15), t_row(1e10), t_row(Inf), t_row(0.005, without_draws),
  f_row(5, 12), f_row(1, 1), f_row(2, 0.5), f_row(0.15, 7), f_row(3000, 1e6), f_row(3, Inf), f_row(Inf, 9), f_row(0.01, 0.01, without_draws),

  cauchy(1, 2), logistic(1, 2), log_normal(1, 0.5), log_normal(-20, 9), log_normal(0, 1e-4),
  weibull(1.5, 1000), weibull(0.05, 1), weibull(1, 3), weibull(20000, 1), weibull(2, 4, "Weibull(2, Rate=0.25)", list(Shape = 2, Rate = 0.25)),
  triangle(0, 10, 3), triangle(0, 1, 0, c(1e-4, 0.3)), triangle(-1, 0, 0, c(1e-4, 0.3)),
  pareto(3, 2), pareto(0.5, 1),

  pert(2, 5, 12, levels = near_levels), pert(0, 0, 1), log_uniform(1, 1e6), log_uniform(100, 101),
  log_logistic(3, 2), log_logistic(1.5, 100), log_logistic(400, 1), laplace(1, 2),
  gev(10, 2, 0, "Gumbel", c(10, 2)), gev(1, 2, 0.2), gev(0, 1, -0.3, levels = near_levels), gev(0, 1, 0.7), gev(0, 1, 1e-5),
  generalized_pareto(0, 2, 0.25), generalized_pareto(0, 1, 0), generalized_pareto(0, 1, 1.5), generalized_pareto(5, 1, -0.4, levels = near_levels[-1]),
  inverse_gamma(3, 2), inverse_gamma(0.5, 1),
  inverse_gaussian(2, 3), inverse_gaussian(1, 1e4), inverse_gaussian(1000, 0.01, without_draws)
))
