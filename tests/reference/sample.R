# R's sample in each of its forms. "after" is the next uniform, which shows where the generator was left.
source("common.R")

case <- function(name, n, size, replace = FALSE, weight = NULL, seed = 2021) {
  set.seed(seed)
  picks <- sample.int(n, size, replace, weight)
  list(name = name, n = n, size = size, replace = replace, weight = if (!is.null(weight)) I(weight), seed = seed, picks = I(picks), after = runif(1))
}
cycle <- function(n, period) (seq_len(n) * 7) %% period

cases <- list(
  case("one item", 1, 1),
  case("a few", 10, 3),
  case("a shuffle", 30, 30, seed = 0),
  case("a few of many", 70000, 20, seed = -5),
  case("a power of two", 65536, 10),
  case("replacement", 6, 25, TRUE),
  case("weights with replacement", 5, 8, TRUE, c(.4, .1, .2, .05, .25)),
  case("weights without replacement", 5, 5, FALSE, c(.4, .1, .2, .05, .25)),
  case("equal weights with replacement", 13, 40, TRUE, rep(1, 13)),
  case("equal weights without replacement", 12, 12, FALSE, rep(2, 12)),
  case("tied and zero weights with replacement", 41, 60, TRUE, cycle(41, 4)),
  case("tied and zero weights without replacement", 41, 30, FALSE, cycle(41, 4)),
  case("200 weights, the most that are searched", 200, 40, TRUE, cycle(200, 5) + 1),
  case("201 weights, by the alias method", 201, 40, TRUE, cycle(201, 5) + 1),
  case("many weights with zeros", 600, 200, TRUE, cycle(600, 11), seed = 3),
  case("many weights, few of them large", 600, 40, TRUE, c(rep(1, 500), rep(1000, 100))),
  case("many weights without replacement", 600, 500, FALSE, cycle(600, 11)),
  case("one of many weights", 600, 1, FALSE, cycle(600, 11)),
  case("the largest shuffled population", 1e7, 10),
  case("the smallest redrawn population", 1e7 + 1, 10),
  case("beyond 32 bits", 1e12, 10),
  case("beyond 32 bits with replacement", 2^32, 10, TRUE),
  case("R's largest population", 4.5e15, 10)
)

# Enough picks that some are repeats and must be redrawn.
set.seed(1)
redrawn <- tail(sample.int(2e7, 30000), 3)

states <- read.csv("states.csv")
set.seed(7)
weighted <- states$State[sample(50, 20, prob = states$Population)]
set.seed(7)
grouped <- unlist(lapply(unique(states$Region), function(region) sample(states$State[states$Region == region], 2)))

write_reference("sample", list(cases = cases, redrawn = redrawn, weightedStates = weighted, groupedStates = grouped))
