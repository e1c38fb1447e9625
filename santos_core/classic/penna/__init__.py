"""The Penna (1995) model of ageing by inherited mutations."""
