"""One module a fit. Each has `fit(data, settings, progress) -> Fit`."""
