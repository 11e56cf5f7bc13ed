# A mixed sequence of calls after one set.seed, long enough to cross the twister's blocks.
source("common.R")

sequence <- function(seed) {
  set.seed(seed)
  list(seed = seed, values = c(runif(3, 2, 6), rnorm(3, 1, 2), rexp(3, 2), sample(-5:20, 3, TRUE), sample(10, 4), rnorm(2, 5, 0),
    tail(rnorm(700), 2), tail(rexp(2000), 2), sum(rexp(2000)), runif(1)))
}

write_reference("engines", list(sequences = lapply(c(2021, 0, 1, -1, -987654, 2147483647, -2147483647), sequence)))
