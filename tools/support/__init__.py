"""What the scripts in tools/ share."""
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]
