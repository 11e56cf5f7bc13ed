# The families of counts, one row for each range in which an algorithm or a formula changes. See families.R.
source("families.R")
counts <- TRUE

integer_law <- function(min, max) {
  size <- max - min + 1
  law(sprintf("Integer(%.0f, %.0f)", min, max), "Get-RInt", list(Min = min, Max = max), list(
    log_density = function(x) ifelse(x >= min & x <= max, -log(size), -Inf),
    tail = function(x, lower) pmin(1, pmax(0, (if (lower) x - min + 1 else max - x) / size)),
    quantile = function(p, lower) if (lower) min + ceiling(p * size) - 1 else max - floor(p * size),
    draw = function(n) min - 1 + sample.int(size, n, replace = TRUE)
  ), c((min + max) / 2, (size^2 - 1) / 12), c(min, max))
}

write_laws("families-counts", list(
  integer_law(1, 6),
  integer_law(-40000, 40000),
  integer_law(0, 5e12)
))
