# The multivariate normal: seeded draws, densities and the probabilities of boxes.
source("common.R")

equal <- function(d, rho) matrix(rho, d, d) + diag(1 - rho, d)
decaying <- function(sd, rho) outer(sd, sd) * rho^abs(outer(seq_along(sd), seq_along(sd), "-"))
distributions <- list(
  list(mean = 5, sigma = matrix(9)),
  list(mean = c(1, 2), sigma = matrix(c(4, 1.2, 1.2, 1), 2)),
  list(mean = c(0, 1e6, -3), sigma = decaying(c(1e-6, 1e5, 2), -0.8)),
  list(mean = 1:6, sigma = decaying(c(1, 5, 2, 0.5, 3, 1), 0.6))
)

draws <- lapply(distributions, function(distribution) {
  set.seed(2021)
  x <- matrix(replicate(3, distribution$mean + t(chol(distribution$sigma)) %*% rnorm(length(distribution$mean))), 3, byrow = TRUE)
  after <- runif(1)
  sd <- sqrt(diag(distribution$sigma))
  points <- rbind(x, distribution$mean + 7 * sd)
  standard <- t((t(points) - distribution$mean) / sd)
  density <- mnormt::dmnorm(standard, rep(0, length(sd)), cov2cor(distribution$sigma)) / prod(sd)
  list(mean = I(distribution$mean), sigma = distribution$sigma, draws = x, after = after, points = points, density = as.vector(density))
})

box <- function(name, sigma, min, max, p, tolerance, mean = rep(0, nrow(sigma))) {
  d <- nrow(sigma)
  list(name = name, mean = I(mean), sigma = sigma, min = I(rep_len(min, d)), max = I(rep_len(max, d)), p = as.vector(p), tolerance = tolerance)
}

# With equal correlations the components are independent given one shared normal, which leaves one integral.
shared <- function(name, d, rho, min, max, tolerance) {
  given <- function(z) {
    above <- function(bound) pnorm((rep_len(bound, d) - sqrt(rho) * z) / sqrt(1 - rho), lower.tail = FALSE)
    dnorm(z) * prod(above(min) - above(max))
  }
  pieces <- sapply(-12:29, function(from) integrate(Vectorize(given), from, from + 1, rel.tol = 1e-12, abs.tol = 0, stop.on.error = FALSE)$value)
  box(name, equal(d, rho), min, max, sum(pieces), tolerance)
}

orthant <- function(rho) box(paste("orthant at", rho), equal(2, rho), 0, Inf, acos(-rho) / (2 * pi), 1e-9)
three <- matrix(c(1, 0.3, -0.6, 0.3, 1, 0.2, -0.6, 0.2, 1), 3)
five <- decaying(c(1, 2, 3, 1, 2), -0.5)
with_sum <- matrix(c(1, 0, 1, 0, 1, 1, 1, 1, 2), 3)

boxes <- list(
  box("one dimension", matrix(9), 2, 20, pnorm(5) - pnorm(-1), 1e-12, mean = 5),
  box("independent", diag(3), 1:3, 10:12, prod(pnorm(-(1:3)) - pnorm(-(10:12))), 1e-12),
  box("two dimensions", distributions[[2]]$sigma, c(0, 1), c(3, 2.5), mnormt::biv.nt.prob(Inf, c(0, 1), c(3, 2.5), 1:2, distributions[[2]]$sigma), 1e-9, mean = 1:2),
  orthant(0.5), orthant(-0.999999), orthant(0.999999),
  box("orthant of three", three, 0, Inf, 1 / 8 + sum(asin(three[upper.tri(three)])) / (4 * pi), 1e-9),
  box("corner of three", three, -Inf, c(1, -0.5, 2), mnormt::ptriv.nt(Inf, c(1, -0.5, 2), rep(0, 3), three), 1e-9),
  box("unbounded components", five, c(0, 0, -Inf, -Inf, -Inf), Inf, 1 / 6, 1e-9),
  box("five dimensions", five, -(1:5), 2, mnormt::sadmvn(-(1:5), rep(2, 5), rep(0, 5), five, maxpts = 1e8, abseps = 1e-9), 1e-4),
  shared("far tail of two", 2, 0.5, 15, Inf, 1e-9),
  shared("far tail of three", 3, 0.7, 6, Inf, 1e-9),
  shared("four dimensions", 4, 0.6, c(-1, 0, -2, 0.5), c(1, 3, 0, Inf), 1e-9),
  shared("ten dimensions", 10, 0.3, -1, 2, 1e-4),
  box("orthant of twenty", equal(20, 0.5), 0, Inf, 1 / 21, 2e-3),
  box("the same twice", equal(2, 1), c(-1, 0), c(1, 2), pnorm(1) - 0.5, 1e-12),
  box("opposites", equal(2, -1), c(-1, 0.5), c(1, 2), pnorm(-0.5) - pnorm(-1), 1e-12),
  box("opposites apart", equal(2, -1), 1, 2, 0, 0),
  box("a constant inside", diag(c(0, 1)), 0, c(0, Inf), 0.5, 1e-12),
  box("a constant outside", diag(c(0, 1)), 1, Inf, 0, 0),
  box("two and their sum", with_sum, c(0, 0, -Inf), c(Inf, Inf, 1), integrate(function(x) dnorm(x) * (pnorm(1 - x) - 0.5), 0, 1)$value, 1e-8),
  box("a cut corner", with_sum, -1, 1, 2 * integrate(function(x) dnorm(x) * (pnorm(1 - x) - pnorm(-1)), 0, 1)$value, 1e-8)
)

write_reference("multivariate", list(draws = draws, boxes = boxes))
