"""Opens the Santos window: `python main.py [FILE]`."""

import sys

from app.start import main

if __name__ == "__main__":
    sys.exit(main())
