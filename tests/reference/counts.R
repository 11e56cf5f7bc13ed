# What the distributions of counts need beyond the family contract: long runs, far tails and the multinomial.
source("common.R")

# Calls one of R's r, d, p or q functions on a distribution's text, such as "binom(25, 0.2)".
call_on <- function(prefix, text, first, ...) {
  distribution <- as.list(str2lang(text))
  eval(as.call(c(as.name(paste0(prefix, distribution[[1]])), list(first), distribution[-1], list(...))))
}

# It changes if any draw does, or their order.
checksum <- function(x) sum((as.double(x) %% 997) * (seq_along(x) %% 991 + 1))

# Long enough to pass through the rare branches of each algorithm.
run <- function(text, count = 1e5) {
  set.seed(1)
  list(text = text, count = count, checksum = checksum(call_on("r", text, count)), nextUniform = runif(1))
}
runs <- c(
  lapply(c(
    "pois(9.999)", "pois(10)", "pois(12.7)", "pois(100)", "pois(1e15)",
    "binom(59, 0.5)", "binom(60, 0.5)", "binom(100, 0.3)", "binom(100, 0.7)", "binom(1000, 0.4)", "binom(1e8, 0.5)",
    "binom(1.6e7, 3e-10)", "binom(1e9, 3.1e-8)", "geom(0.01)", "geom(1)", "geom(1e-17)",
    "nbinom(0.5, 0.01)", "nbinom(2.5, mu=40)", "nbinom(Inf, mu=10)", "nbinom(Inf, mu=0.5)",
    "hyper(10, 7, 8)", "hyper(7, 10, 12)", "hyper(10, 7, 12)", "hyper(20, 20, 20)", "hyper(50, 50, 49)", "hyper(50, 50, 50)",
    "hyper(5000, 3000, 6000)", "hyper(1e9, 1e9, 1e9)", "hyper(2e9, 2e9, 1000)", "hyper(3e9, 2e9, 1)"
  ), run),
  lapply(c("binom(2147483647, 0.3)", "binom(5e10, 5e-10)", "hyper(3e9, 2e10, 10000)"), run, count = 1000)
)

# Cells that are finest in the tails, down to a chance of 1e-5.
fit <- function(text, engine) {
  levels <- c(10^seq(-5, -1, 0.5), 0.2, 0.3, 0.4, 0.5)
  tops <- sort(unique(c(call_on("q", text, levels), call_on("q", text, levels, lower.tail = FALSE))))
  tops <- tops[call_on("p", text, tops, lower.tail = FALSE) > 2e-6]
  list(text = text, engine = engine, tops = tops, chances = diff(c(0, call_on("p", text, tops), 1)), critical = qchisq(1e-4, length(tops), lower.tail = FALSE))
}
fits <- c(
  lapply(c(
    "pois(100)", "pois(626)", "binom(25, 0.2)", "binom(2400, 0.5)", "binom(1e4, 0.9)", "geom(0.05)", "geom(1e-7)",
    "nbinom(0.3, 0.05)", "nbinom(6, 0.3)", "nbinom(6, 0.05)", "hyper(900, 100, 950)", "hyper(30000, 10000, 25000)"
  ), fit, engine = "Fast"),
  # R's own draws from these do not fit.
  lapply(c("binom(2e9, 0.5)", "hyper(1000, 99000, 1000)", "hyper(2e9, 2e9, 10)"), fit, engine = "R")
)

# Ties and round numbers, where a last digit decides which binomial algorithm runs.
multinomial <- function(size, prob) {
  set.seed(1)
  list(size = size, prob = I(prob), count = 500, checksum = checksum(rmultinom(500, size, prob)), nextUniform = runif(1))
}
multinomials <- list(
  multinomial(0, c(1, 2)), multinomial(7, 1), multinomial(1, c(0.2, 0.8)), multinomial(12, c(0, 3, 0, 1, 0)),
  multinomial(60, rep(1, 6)), multinomial(90, rep(1 / 3, 3)), multinomial(100, c(0.3, 0.3, 0.2, 0.2)), multinomial(100, c(0.5, 0.3, 0.2)),
  multinomial(300, rep(0.1, 10)), multinomial(40, c(0.1, 0.45, 0.15, 0.3)), multinomial(1000, c(0.95, 0.04, 0.01)), multinomial(1e8, 1:7)
)

set.seed(1)
write_reference("counts", list(
  runs = runs,
  fits = fits,
  multinomials = multinomials,
  statusCodes = c(rmultinom(3, 1000, c(0.95, 0.04, 0.01))),
  critical15 = qchisq(1e-4, 15, lower.tail = FALSE)
))
