"""``chtc compare``: run cases under many correlations, and write the files of the comparison."""
