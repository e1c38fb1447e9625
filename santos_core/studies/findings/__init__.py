"""What the runs of a study say: an answer in words, tables and plots. One module a kind of study."""
