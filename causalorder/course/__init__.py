"""The named examples, the paper's figures and the exercises."""
