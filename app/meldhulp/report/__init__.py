"""The Belgian interventieverslag of the circular of 29 November 2021."""
