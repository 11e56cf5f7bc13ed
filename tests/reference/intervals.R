# Intervals and tests, for Intervals.Tests.ps1 and IntervalTests.cs. Needs boot.
source("common.R")

set.seed(11)
samples <- list(
  extra1 = sleep$extra[1:10], extra2 = sleep$extra[11:20],
  ozone = as.double(na.omit(airquality$Ozone)), rivers = as.double(rivers), precip = unname(precip),
  tied = round(rlnorm(90, 2, 0.4)), tiedLater = round(rlnorm(110, 2.2, 0.4)),
  far = 1e9 + round(rnorm(12), 3), two = c(3, 8)
)
ends <- function(test) list(lower = test$conf.int[1], upper = test$conf.int[2], p = test$p.value)
levels <- c(0.95, 0.8, 0.999)
each <- function(cases, f) unlist(lapply(cases, function(case) lapply(levels, function(level) c(level = level, f(case, level)))), recursive = FALSE)

means <- each(c("extra1", "ozone", "far", "two"), function(x, level) c(list(x = x), ends(t.test(samples[[x]], conf.level = level))))
welch <- each(list(c("extra2", "extra1"), c("ozone", "precip"), c("two", "rivers"), c("tiedLater", "tied")), function(xy, level)
  c(list(x = xy[1], y = xy[2]), ends(t.test(samples[[xy[1]]], samples[[xy[2]]], conf.level = level))))
paired <- each(list(c("extra2", "extra1"), c("extra1", "extra2")), function(xy, level)
  c(list(x = xy[1], y = xy[2]), ends(t.test(samples[[xy[1]]], samples[[xy[2]]], paired = TRUE, conf.level = level))))
withBlanks <- ends(t.test(replace(samples$extra2, 2, NA), replace(samples$extra1, 7, NA), paired = TRUE))
proportions <- each(list(c(0, 60), c(2, 60), c(25, 25), c(1, 1), c(317, 1000)), function(k, level)
  c(list(hits = k[1], n = k[2]), ends(binom.test(k[1], k[2], conf.level = level))))

# Each end is the innermost sorted value that a one-sided sign test accepts.
percentiles <- lapply(list(list("extra1", 0.5), list("ozone", 0.5), list("tied", 0.5), list("rivers", 0.95), list("precip", 0.1)), function(case) {
  x <- sort(samples[[case[[1]]]]); n <- length(x); share <- case[[2]]
  tail <- function(k, side) binom.test(k, n, share, alternative = side)$p.value
  list(x = case[[1]], share = share, estimate = unname(quantile(x, share)),
       lower = x[max(which(sapply(0:(n - 1), tail, "less") <= 0.025))],
       upper = x[min(which(sapply(1:n, tail, "greater") <= 0.025))])
})

# The melded interval by brute force: every pair of places, with its chance. A gap has eight, and an outer gap two.
places <- function(x, share) {
  x <- sort(x); n <- length(x); gaps <- dbinom(0:n, n, share)
  inner <- c(sapply(1:(n - 1), function(i) x[i] + (1:8 - 0.5) / 8 * (x[i + 1] - x[i])))
  list(at = c(-Inf, x[1], inner, x[n], Inf), chance = c(rep(gaps[1] / 2, 2), rep(gaps[2:n] / 8, each = 8), rep(gaps[n + 1] / 2, 2)))
}
percentileDifferences <- lapply(list(list("extra2", "extra1", 0.5), list("tiedLater", "tied", 0.5), list("ozone", "precip", 0.5), list("ozone", "tied", 0.95)), function(case) {
  bound <- function(x, y) {
    x <- places(x, case[[3]]); y <- places(y, case[[3]])
    gaps <- outer(x$at, y$at, "-"); gaps[is.nan(gaps)] <- -Inf
    chances <- outer(x$chance, y$chance)
    c(sort(gaps)[which(cumsum(chances[order(gaps)]) >= 0.025)[1]], sum(chances[gaps <= 0]))
  }
  rise <- bound(samples[[case[[1]]]], samples[[case[[2]]]]); fall <- bound(samples[[case[[2]]]], samples[[case[[1]]]])
  list(x = case[[1]], y = case[[2]], share = case[[3]], lower = rise[1], upper = -fall[1], p = min(1, 2 * rise[2], 2 * fall[2]))
})

# The melded intervals for proportions, from four million draws of the limits. So they are good to about 0.001.
lowerLimit <- function(k, n) rbeta(4e6, k, n - k + 1)
upperLimit <- function(k, n) rbeta(4e6, k + 1, n - k)
end <- function(draws) unname(quantile(draws, 0.025))
fisher <- lapply(list(c(12, 40, 3, 50), c(0, 30, 0, 45), c(1, 20, 0, 1000), c(30, 30, 21, 25), c(40, 900, 90, 1000)), function(k) {
  table <- matrix(c(k[1], k[2] - k[1], k[3], k[4] - k[3]), 2)
  list(counts = k, lower = end(lowerLimit(k[1], k[2]) - upperLimit(k[3], k[4])), upper = -end(lowerLimit(k[3], k[4]) - upperLimit(k[1], k[2])),
       p = min(1, 2 * sapply(c("less", "greater"), function(side) fisher.test(table, alternative = side)$p.value)))
})
mcnemar <- lapply(list(c(9, 2, 40), c(14, 1, 60), c(0, 7, 25), c(5, 5, 10)), function(k) {
  changed <- k[1] + k[2]
  bound <- function(rises) {
    isSure <- binom.test(rises, changed, alternative = "greater")$p.value < 0.025
    end((if (isSure) lowerLimit else upperLimit)(changed, k[3]) * (2 * lowerLimit(rises, changed) - 1))
  }
  list(counts = k, lower = bound(k[1]), upper = -bound(k[2]), p = binom.test(k[1], changed)$p.value)
})

# boot.ci's BCa on the very resamples that seed 1 gives. It interpolates between them, and we do not.
bca <- lapply(list(list("ozone", "SD", sd), list("rivers", "Mean", mean), list("precip", "SD", sd)), function(case) {
  x <- samples[[case[[1]]]]; f <- case[[3]]
  made <- boot::boot(x, function(x, i) f(x[i]), R = 4000)
  set.seed(1)
  made$t <- matrix(replicate(4000, f(sample(x, replace = TRUE))))
  without <- sapply(seq_along(x), function(i) f(x[-i]))
  found <- boot::boot.ci(made, type = "bca", L = mean(without) - without)$bca
  around <- function(rank) sort(made$t)[round(rank) + c(-2, 2)]
  list(x = case[[1]], statistic = case[[2]], estimate = f(x), lower = around(found[2]), upper = around(found[3]))
})

# Willink's (2005) interval as he gives it, joined with Student's.
skewed <- each(c("extra1", "ozone", "rivers", "precip"), function(name, level) {
  x <- samples[[name]]; n <- length(x); t <- qt((1 + level) / 2, n - 1)
  a <- n * sum((x - mean(x))^3) / ((n - 1) * (n - 2)) / (6 * sqrt(n) * sd(x)^3)
  G <- function(r) { cube <- 1 + 6 * a * (r - a); (sign(cube) * abs(cube)^(1 / 3) - 1) / (2 * a) }
  both <- range(mean(x) - c(G(t), G(-t), t, -t) * sd(x) / sqrt(n))
  list(x = name, lower = both[1], upper = both[2])
})

# Bonett's (2006) interval, with the upper exponent stretched for skew.
spreads <- each(c("extra1", "ozone", "precip"), function(name, level) {
  x <- samples[[name]]; n <- length(x); z <- qnorm((1 + level) / 2); c <- n / (n - z)
  kurtosis <- n * sum((x - mean(x, trim = 1 / (2 * sqrt(n - 4))))^4) / sum((x - mean(x))^2)^2
  se <- c * sqrt((kurtosis - (n - 3) / n) / (n - 1))
  stretch <- 1 + 2 * abs(mean((x - mean(x))^3) / mean((x - mean(x))^2)^1.5) / sqrt(n)
  list(x = name, lower = sqrt(c * var(x) * exp(-z * se)), upper = sqrt(c * var(x) * exp(stretch * z * se)))
})

# Spearman's interval is Fisher's z with the variance of Bonett and Wright (2000).
correlations <- lapply(list(mtcars[c("mpg", "wt")], cars, airquality[c("Ozone", "Temp")], faithful), function(d) {
  full <- na.omit(d); rho <- cor(full[[1]], full[[2]], method = "spearman"); test <- cor.test(d[[1]], d[[2]])
  list(x = as.double(d[[1]]), y = as.double(d[[2]]), count = nrow(full), pearson = unname(c(test$estimate, test$conf.int)),
       atLeast = cor.test(d[[1]], d[[2]], alternative = "greater")$conf.int[1],
       spearman = c(rho, tanh(atanh(rho) + c(-1, 1) * qnorm(0.975) * sqrt((1 + rho^2 / 2) / (nrow(full) - 3)))))
})
oneSided <- list(mean = t.test(samples$extra1, alternative = "less")$conf.int[2],
                 most = binom.test(2, 60, alternative = "less")$conf.int[2], least = binom.test(2, 60, alternative = "greater")$conf.int[1])
targets <- list(mean = ends(t.test(samples$extra2, mu = 1)), median = 2 * pbinom(sum(samples$precip >= 42), 70, 0.5),
                proportion = 2 * binom.test(9, 60, 0.05, alternative = "greater")$p.value)

write_reference("intervals", list(
  samples = samples, means = means, welch = welch, paired = paired, withBlanks = withBlanks, proportions = proportions,
  percentiles = percentiles, percentileDifferences = percentileDifferences, fisher = fisher, mcnemar = mcnemar, bca = bca,
  skewed = skewed, spreads = spreads, correlations = correlations, oneSided = oneSided, targets = targets
))
