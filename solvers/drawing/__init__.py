"""One kit for every figure: a canvas that keeps labels apart, and the marks that engineers draw on it."""
