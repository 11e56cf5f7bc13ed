# Expected results of the cmdlets that check a sample. Each case holds the PowerShell call and R's answer for the same data.
source("common.R")
states <- read.csv("states.csv")
seeded <- function(seed, draws) { set.seed(seed); draws }

outcome <- function(name, test, df = NULL) list(name = name, statistic = unname(test$statistic), p = test$p.value, df = unname(df))
ks <- function(...) outcome("KolmogorovSmirnov", suppressWarnings(ks.test(...)))
ad <- function(...) outcome("AndersonDarling", goftest::ad.test(...))
chi <- function(...) { test <- suppressWarnings(chisq.test(..., correct = FALSE)); outcome("ChiSquare", test, test$parameter) }
ljung <- function(x, lags) outcome("LjungBox", Box.test(x, lags, "Ljung-Box"), lags)
case <- function(call, ...) list(call = call, tests = list(...))

uniform <- function(call, x, min = 0, max = 1) {
  cells <- min(ceiling(2 * length(x)^0.4), length(x) %/% 5)
  if (cells < 2) return(case(call, ks(x, "punif", min, max)))
  case(call, ks(x, "punif", min, max), chi(tabulate(floor((x - min) / (max - min) * cells) + 1, cells)))
}
rare <- function(call, ...) case(call, outcome("Binomial", binom.test(..., alternative = "greater")))
fit <- function(call, x, ...) case(call, ks(x, ...), ad(x, ...))

# The cells end at the given values, and the last takes the upper tail.
pooled <- function(call, x, tops, cdf) case(call, chi(table(cut(x, c(-Inf, tops, Inf))), p = diff(c(0, cdf(tops), 1))))

# The exact law of the number of runs, from its closed form.
runs <- function(high) {
  a <- sum(high); b <- sum(!high); n <- a + b; seen <- length(rle(high)$lengths)
  ways <- function(i, j) exp(lchoose(a - 1, i - 1) + lchoose(b - 1, j - 1) - lchoose(n, a))
  r <- 2:n
  mass <- ways(r %/% 2, (r + 1) %/% 2) + ways((r + 1) %/% 2, r %/% 2)
  centre <- sum(r * mass)
  z <- (seen - centre) / sqrt(sum((r - centre)^2 * mass))
  outcome("Runs", list(statistic = z, p.value = min(1, 2 * min(sum(mass[r <= seen]), sum(mass[r >= seen])))))
}
pairs <- function(class) {
  class <- factor(class); k <- nlevels(class); shares <- prop.table(table(class))
  statistic <- chisq.test(c(table(class[c(TRUE, FALSE)], class[c(FALSE, TRUE)])), p = c(outer(shares, shares)))$statistic
  outcome("SerialPairs", list(statistic = statistic, p.value = unname(pchisq(statistic, k * (k - 1), lower.tail = FALSE))), k * (k - 1))
}

die <- seeded(1, sample(6, 600, TRUE))
series <- seeded(3, rnorm(1000))
tests <- c(
  lapply(c(4, 9, 10, 37, 99, 100, 5000), function(n) uniform(sprintf("Get-RUnif %d -Seed 1 | Test-Uniformity", n), seeded(1, runif(n)))),
  lapply(c(5, 30, 99, 100, 2000), function(n) fit(sprintf("Get-RNorm %d 3 2 -Seed 2 | Test-Distribution 'Normal(3, 2)'", n), seeded(2, rnorm(n, 3, 2)), "pnorm", 3, 2)),
  list(
    rare("@(0) * 950 + @(1) * 50 | Test-Distribution 'Bernoulli(0.001)'", 50, 1000, 0.001),
    rare("@('ok') * 96 + @('down', 'slow') * 2 | Test-Distribution (New-Distribution -Value ok, down, slow -Weight 99, 0.4, 0.6)", 4, 100, 0.01),
    uniform("Get-RUnif 60 2 5 -Seed 2 | Test-Uniformity -Min 2 -Max 6", seeded(2, runif(60, 2, 5)), 2, 6),
    uniform("Get-RUnif 60 0 0.62 -Seed 2 | Test-Uniformity", seeded(2, runif(60, 0, 0.62))),
    uniform("Get-RUnif 8 0 0.3 -Seed 2 | Test-Uniformity", seeded(2, runif(8, 0, 0.3))),
    uniform("$states | Test-Uniformity Income -Min 3000.5 -Max 6400", states$Income, 3000.5, 6400),
    case("$states | Test-Uniformity Region", chi(table(states$Region))),
    case("$states | Test-Uniformity Region -Category South, West, Northeast, 'North Central', Pacific", chi(c(table(states$Region), 0))),
    case("Get-RInt 600 1 6 -Seed 1 | Test-Uniformity", chi(table(die))),
    case("Get-RInt 600 1 6 -Seed 1 | Test-Uniformity -Min 0 -Max 6", chi(c(0, table(die)))),
    case("Get-RInt 20 1 6 -Seed 1 | Test-Uniformity -Min 1 -Max 6", chi(tabulate(die[1:20], 6))),
    pooled("$states | Test-Uniformity Income -Min 3001 -Max 7000", states$Income, 3000 + 400 * 1:9, function(x) (x - 3000) / 4000),
    fit("Get-RExp 50 -Seed 3 | Test-Distribution 'Exponential(1.4)'", seeded(3, rexp(50)), "pexp", 1.4),
    fit("$states | Test-Distribution 'Normal(4400, 600)' Income", states$Income, "pnorm", 4400, 600),
    fit("Get-RExp 200 -Seed 3 | Test-Distribution 'Gamma(1.1)'", seeded(3, rexp(200)), "pgamma", 1.1),
    case("Get-RInt 600 1 6 -Seed 1 | Test-Distribution 'Integer(1, 6)'", chi(table(die))),
    pooled("Get-RPois 200 4 -Seed 1 | Test-Distribution 'Poisson(4)'", seeded(1, rpois(200, 4)), 1:7, function(x) ppois(x, 4)),
    pooled("Get-RGeom 100 0.4 -Seed 1 | Test-Distribution 'Geometric(0.5)'", seeded(1, rgeom(100, 0.4)), 0:3, function(x) pgeom(x, 0.5)),
    case("@(-1) * 55 + @(2.5) * 38 + @(4) * 7 | Test-Distribution (New-Distribution -Value -1, 2.5, 4 -Weight 6, 3, 1)", chi(c(55, 38, 7), p = c(.6, .3, .1))),
    case("@('a') * 55 + @('b') * 38 + @('c') * 6 + 'd' | Test-Distribution (New-Distribution -Value a, b, c, d -Weight 60, 33, 4, 3)", chi(c(55, 38, 7), p = c(.6, .33, .07))),
    case("Get-RNorm 20 -Seed 1 | Test-Distribution -Reference (Get-RNorm 35 1 -Seed 2)", ks(seeded(1, rnorm(20)), seeded(2, rnorm(35, 1)))),
    case("Get-RNorm 99 -Seed 1 | Test-Distribution -Reference (Get-RNorm 101 -Seed 2)", ks(seeded(1, rnorm(99)), seeded(2, rnorm(101)))),
    case("Get-RNorm 100 -Seed 1 | Test-Distribution -Reference (Get-RNorm 100 -Seed 2)", ks(seeded(1, rnorm(100)), seeded(2, rnorm(100)))),
    case("Get-RInt 20 1 6 -Seed 1 | Test-Distribution -Reference (Get-RInt 9 1 8 -Seed 2)", ks(die[1:20], seeded(2, sample(8, 9, TRUE)))),
    case("Get-RInt 600 1 200 -Seed 1 | Test-Distribution -Reference (Get-RInt 500 1 220 -Seed 2)", ks(seeded(1, sample(200, 600, TRUE)), seeded(2, sample(220, 500, TRUE)))),
    case("Get-RInt 600 1 6 -Seed 1 | Test-Distribution -Reference (Get-RInt 500 1 7 -Seed 2)", chi(rbind(tabulate(die, 7), tabulate(seeded(2, sample(7, 500, TRUE)))))),
    case("$states[0..24] | Test-Distribution -Reference $states[25..49] -Property Illiteracy", ks(states$Illiteracy[1:25], states$Illiteracy[26:50])),
    case("@('a') * 30 + @('b') * 20 + @('c') * 10 | Test-Distribution -Reference (@('a') * 25 + @('b') * 45 + @('c') * 20)", chi(rbind(c(30, 20, 10), c(25, 45, 20)))),
    case("'aaaabbbccd'.ToCharArray() | Test-Distribution -Reference 'aabbbccddd'.ToCharArray()", chi(rbind(c(4, 3, 2, 1), c(2, 3, 2, 3)))),
    pooled("Test-Uniformity 12, 950, 333, 47, 801, 620, 275, 508, 199, 131", c(12, 950, 333, 47, 801, 620, 275, 508, 199, 131), 481, function(x) (x - 11) / 939),
    case("Get-RNorm 1000 -Seed 3 | Test-Independence", ljung(series, 10), runs(series > median(series)), pairs(ceiling(rank(series) / 100))),
    case("Get-RNorm 25 -Seed 3 | Test-Independence", ljung(series[1:25], 5), runs(series[1:25] > median(series[1:25]))),
    case("Get-RInt 600 1 6 -Seed 1 | Test-Independence -MaxLag 25", ljung(die, 25), runs(die > 3), pairs(die)),
    case("1..30 | Test-Independence", ljung(1:30, 6), runs(1:30 > 15))
  )
)

summary_of <- function(call, x) {
  z <- x - x[1]; z <- z - mean(z); q <- quantile(x, c(0, .25, .5, .75, 1, .025, .95, .999), names = FALSE)
  list(call = call, expected = list(
    Count = length(x), Mean = mean(x), SD = sd(x), Variance = var(x), Skewness = mean(z^3) / mean(z^2)^1.5, Kurtosis = mean(z^4) / mean(z^2)^2 - 3,
    Min = q[1], Q1 = q[2], Median = q[3], Q3 = q[4], Max = q[5], P2.5 = q[6], P95 = q[7], P99.9 = q[8]))
}
correlations <- function(call, x, ...) list(call = call, expected = c(acf(x, plot = FALSE, ...)$acf)[-1], bound = qnorm(0.975) / sqrt(length(x)))
study <- function(call, draws, sizes) {
  over <- function(f) sapply(sizes, function(n) apply(draws[1:n, ], 2, f))
  list(call = call, expected = list(Size = sizes, Mean = colMeans(over(mean)), SD = colMeans(over(sd)), SDOfMeans = apply(over(mean), 2, sd), SDOfSDs = apply(over(sd), 2, sd)))
}

write_reference("statistics", list(
  tests = tests,
  summaries = list(
    summary_of("$states.Area", states$Area),
    summary_of("Get-RExp 1001 -Seed 1", seeded(1, rexp(1001))),
    summary_of("Get-RInt 600 1 6 -Seed 1 | ForEach-Object { 1e9 + $_ / 64 }", 1e9 + die / 64)),
  autocorrelations = list(
    correlations("$states | Get-Autocorrelation Income", states$Income),
    correlations("Get-RUnif 10000 -Seed 2021 | Get-Autocorrelation", seeded(2021, runif(10000))),
    correlations("1, 3, 2, 7 | Get-Autocorrelation -MaxLag 50", c(1, 3, 2, 7), lag.max = 50)),
  studies = list(
    study("Measure-Convergence 'Exponential(2)' -Count 2500 -Step 1000 -Replicate 7 -Seed 1", matrix(seeded(1, rexp(17500, 2)), 2500), c(1000, 2000, 2500)),
    study("Measure-Convergence 'Exponential(2)' 30 -Step 10 -Replicate 4 -Method inversion -Seed 1", matrix(qexp(seeded(1, runif(120)), 2), 30), c(10, 20, 30)),
    study("Measure-Convergence 'Integer(1, 6)' -Count 200 -Step 100 -Replicate 3 -Seed 1", matrix(die, 200), c(100, 200)),
    study("$states | Measure-Convergence -Property Income -Step 10 -Replicate 2", matrix(states$Income, 25), c(10, 20, 25))),
  incomeBins = hist(states$Income, seq(3000, 6500, 500), right = FALSE, plot = FALSE)[c("breaks", "counts", "density")],
  incomeExpected = 50 * diff(pnorm(seq(3000, 6500, 500), 4400, 600))
))
