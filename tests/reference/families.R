# The contract that every named family meets. families-continuous.R and families-counts.R are its tables:
# each distribution() in them becomes a case of every test in Core/FamilyContractTests.cs and Module/Families.Tests.ps1.
source("common.R")

seed <- 2021
long_run <- 50000
tail_levels <- c(1e-100, 1e-20, 1e-6, 0.0137, 0.4713)
cut_levels <- c(0.0005, 0.005, 0.03, seq(0.1, 0.9, 0.1), 0.97, 0.995, 0.9995)

# R's own four functions, as in from_r("gamma", 2.5, scale = 3). Replace any of them with modifyList.
from_r <- function(name, ...) {
  call <- function(prefix, first, extra = list()) do.call(paste0(prefix, name), c(list(first), parameters, extra))
  parameters <- list(...)
  list(
    log_density = function(x) call("d", x, list(log = TRUE)),
    tail = function(x, lower) call("p", x, list(lower.tail = lower)),
    quantile = function(p, lower) call("q", p, list(lower.tail = lower)),
    draw = function(n) call("r", n))
}

# For a distribution whose values R draws wrongly, or not at all.
without_draws <- function(functions) modifyList(functions, list(draw = NULL))

# The fewest digits that keep points apart.
shorten <- function(x) {
  x <- sort(unique(x))
  for (digits in c(4, 8, 12)) if (!anyDuplicated(signif(x, digits))) return(as.numeric(sprintf("%.*g", digits, x)))
  x
}

r_draws <- function(draw) {
  set.seed(seed)
  first <- draw(6)
  after_first <- runif(1)
  set.seed(seed)
  long <- as.numeric(draw(long_run))
  list(first = first, afterFirst = after_first, last = tail(long, 2), afterLast = runif(1), meanAsinh = mean(asinh(long)))
}

# text        the distribution as it prints
# cmdlet      its cmdlet, and that cmdlet's parameters in the order of their positions, as a named list;
#             NULL for both where the family is text only
# functions   a list like from_r's
# moments     the mean and the variance
# support     the least and the greatest value
# methods     its exact -Method values, beside Default and Inversion
# at          more points at which to check the density and the tails, and to split the sample
# levels      the probabilities at which to check the quantiles of both tails
distribution <- function(text, cmdlet, parameters, functions, moments, support, methods = character(), at = numeric(), levels = tail_levels) {
  rounded <- function(x, digits = 13) I(as.numeric(sprintf("%.*g", digits, as.numeric(x))))
  lower_quantiles <- functions$quantile(levels, TRUE)
  upper_quantiles <- functions$quantile(levels, FALSE)
  usable <- function(x) x[abs(x) < 1e300 & (x == 0 | abs(x) > 1e-300)]
  x <- unique(c(shorten(usable(c(lower_quantiles, upper_quantiles))), at))

  # Real draws round to an end of the support, so a split there would not hold its probability.
  cuts <- sort(unique(c(shorten(usable(functions$quantile(cut_levels, TRUE))), at)))
  if (!counts) cuts <- cuts[cuts > support[1] & cuts < support[2] & (is.infinite(support[2]) | support[2] - cuts > 1e-12 * abs(cuts))]
  quantiles <- if (counts) I else rounded
  list(
    text = text, cmdlet = cmdlet, parameters = parameters, methods = I(c("Default", "Inversion", methods)),
    mean = moments[1], variance = moments[2], min = support[1], max = support[2],
    x = I(x), logDensity = rounded(functions$log_density(x), 15), lower = rounded(functions$tail(x, TRUE)), upper = rounded(functions$tail(x, FALSE)),
    levels = I(levels), lowerQuantiles = quantiles(lower_quantiles), upperQuantiles = quantiles(upper_quantiles),
    cuts = I(cuts), below = rounded(functions$tail(cuts, TRUE), 9),
    draws = if (!is.null(functions$draw)) r_draws(functions$draw))
}

# A table sets `counts` to TRUE or FALSE, and ends with this call.
write_distributions <- function(name, distributions) {
  critical <- function(rate) signif(qchisq(rate, 1:40, lower.tail = FALSE), 6)
  write_reference(name, list(counts = counts, seed = seed, longRun = long_run, seededCritical = critical(1e-5), secureCritical = critical(1e-12), distributions = distributions))
}
