"""The figures of the Word report, drawn by matplotlib from the data in `report/figures`."""
