# Tests of two columns, on data sets that come with R.
source("common.R")
sets <- list(
  mtcars = mtcars[c("mpg", "cyl", "hp", "wt", "vs", "am", "gear", "carb")], iris = transform(iris[-4], Species = as.character(Species)),
  chickwts = transform(chickwts, feed = as.character(feed)), airquality = airquality[c("Ozone", "Temp")],
  infert = transform(infert[c("education", "induced", "case")], education = as.character(education)))

case <- function(set, x, y, name, test, statistic = test$statistic, exact = NULL) list(
  set = set, x = x, y = y, name = name, statistic = unname(statistic), p = test$p.value, df = unname(test$parameter), exact = exact)
chi <- function(set, x, y) {
  run <- function(...) suppressWarnings(chisq.test(sets[[set]][[x]], sets[[set]][[y]], correct = FALSE, ...))
  set.seed(1)
  case(set, x, y, "ChiSquare", run(), exact = run(simulate.p.value = TRUE, B = 1e6)$p.value)
}
rho <- function(set, x, y) {
  test <- cor.test(sets[[set]][[x]], sets[[set]][[y]], method = "spearman", exact = FALSE)
  case(set, x, y, "Spearman", test, test$estimate)
}
kruskal <- function(set, x, y) case(set, x, y, "KruskalWallis", kruskal.test(sets[[set]][[x]], factor(sets[[set]][[y]])))

students <- chisq.test(margin.table(HairEyeColor, 1:2))
write_reference("association", list(
  sets = lapply(sets, function(set) c(capture.output(write.csv(set, row.names = FALSE, quote = FALSE)))),
  tests = list(
    chi("mtcars", "cyl", "am"), chi("mtcars", "vs", "am"), chi("mtcars", "gear", "carb"), chi("mtcars", "cyl", "gear"),
    chi("infert", "education", "induced"), chi("infert", "case", "education"),
    rho("mtcars", "mpg", "wt"), rho("mtcars", "hp", "am"), rho("iris", "Sepal.Length", "Sepal.Width"), rho("airquality", "Ozone", "Temp"),
    kruskal("iris", "Sepal.Width", "Species"), kruskal("chickwts", "weight", "feed")),
  students = capture.output(write.csv(as.data.frame(HairEyeColor), row.names = FALSE, quote = FALSE)),
  hairAndEye = c(students$statistic, students$p.value, use.names = FALSE),
  twelveCounts = with(chisq.test(1:12 * 10), c(statistic, p.value, use.names = FALSE)),
  statusCodes = with(chisq.test(rbind(c(1900, 40, 60), c(1940, 40, 20))), c(statistic, p.value, use.names = FALSE))))
