# Seeded tables and arrival times.
source("common.R")

set.seed(2021)
rows <- lapply(1:4, function(i) list(
  Height = rnorm(1, 170, 10),
  Server = sample(c("web1", "web2", "web3"), 1),
  Wait = rexp(1, 2),
  Noise = runif(1)
))

set.seed(2021)
r <- 2 * sin(pi * 0.7 / 6)
correlated <- lapply(1:4, function(i) {
  u <- pnorm(t(chol(matrix(c(1, r, r, 1), 2))) %*% rnorm(2))
  list(Load = qunif(u[1], 0, 100), Wait = qexp(u[2], 2))
})

set.seed(2021)
steady <- cumsum(rexp(6, 2))

# A rate of t a second, at t seconds, thinned from a rate of 5.
set.seed(2021)
thinned <- c()
now <- rexp(1, 5)
while (now < 5) {
  if (runif(1) * 5 < now) thinned <- c(thinned, now)
  now <- now + rexp(1, 5)
}

write_reference("synthesis", list(rows = rows, correlated = correlated, steady = steady, thinned = thinned))
