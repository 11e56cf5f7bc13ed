# Sample sizes: exact searches for audits, the textbook formula for a share, and power.t.test.
source("common.R")

# Rates are in tenths of a percent, so that rounding up is exact. A population of 0 is endless.
audit <- function(tolerable, expected, population, level) {
  n <- seq_len(if (population > 0) population else 1e5)
  allowed <- (n * expected + 999) %/% 1000
  failing <- (population * tolerable + 999) %/% 1000
  risk <- if (population > 0) phyper(allowed, failing, population - failing, n) else pbinom(allowed, n, tolerable / 1000)
  count <- which(risk <= round(1 - level, 10) + 1e-15)[1]
  list(tolerable = tolerable / 1000, expected = expected / 1000, population = population, level = level,
       count = if (is.na(count)) population else count, allowed = if (is.na(count)) failing - 1 else allowed[count])
}
audits <- subset(expand.grid(t = c(5, 20, 50, 70, 200), e = c(0, 1, 10, 35), n = c(0, 20, 100, 500, 25000), l = c(0.9, 0.95, 0.99)), e < t)

share <- function(margin, expected, population, level) {
  n <- qnorm((1 + level) / 2)^2 * expected * (1 - expected) / margin^2
  if (population > 0) n <- n / (1 + (n - 1) / population)
  list(margin = margin, expected = expected, population = population, level = level, count = ceiling(n))
}
shares <- expand.grid(m = c(0.01, 0.03), e = c(0.5, 0.1), n = c(0, 500), l = c(0.95, 0.99))

change <- function(change, power, level) {
  enough <- function(n) power.t.test(n, change, sd(sleep$extra), 1 - level)$power
  n <- if (enough(2) >= power) 2 else ceiling(power.t.test(NULL, change, sd(sleep$extra), 1 - level, power, tol = 1e-10)$n)
  list(change = change, power = power, level = level, count = n, reached = enough(n))
}
changes <- expand.grid(c = c(0.02, 0.3, 1, 4, 15), p = c(0.5, 0.8, 0.99), l = c(0.9, 0.95, 0.999))

rows <- function(f, grid) unname(do.call(Map, c(f, unname(grid))))
write_reference("sample-size", list(
  pilot = sleep$extra, audits = rows(audit, audits), shares = rows(share, shares), changes = rows(change, changes)))
