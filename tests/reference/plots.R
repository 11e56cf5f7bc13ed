# What each plot of one skewed sample should show.
source("common.R")

set.seed(2021)
x <- round(rexp(40), 3)
y <- round(rexp(120), 3)
n <- length(x)
rank <- seq_len(n)
bandwidth <- bw.nrd0(x)
at <- c(0, 0.2, 0.5, 1, 2, 3)
kernel <- function(at) vapply(at, function(a) mean(dnorm(a, x, bandwidth)), 0)
bars <- hist(x, breaks = seq(min(x), max(x), length.out = 6), right = FALSE, plot = FALSE)
quartiles <- quantile(x, c(0.25, 0.75), names = FALSE)

write_reference("plots", list(
  x = x, y = y, bandwidth = bandwidth, at = at, kernel = kernel(at), mirrored = kernel(at) + kernel(-at),
  middles = bars$mids[bars$counts > 0], heights = bars$density[bars$counts > 0], ecdf = ecdf(x)(sort(x)),
  normalScores = qnorm(ppoints(n)), fewScores = qnorm(ppoints(8)), slope = diff(quartiles) / diff(qnorm(c(0.25, 0.75))),
  expScores = qexp(ppoints(n)), bandLow = qexp(qbeta(0.025, rank, n + 1 - rank)), bandHigh = qexp(qbeta(0.975, rank, n + 1 - rank)),
  yQuantiles = quantile(y, ppoints(n), type = 1, names = FALSE),
  acf = acf(x, plot = FALSE)$acf[-1], runningMean = cumsum(x) / rank
))
