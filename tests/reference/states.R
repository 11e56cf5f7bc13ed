# A real file for the tests: R's state.x77 and state.region (U.S. Bureau of the Census, 1977).
states <- data.frame(State = state.name, Region = state.region, state.x77[, c("Population", "Income", "Illiteracy", "Area")])
write.csv(states, "states.csv", row.names = FALSE)
