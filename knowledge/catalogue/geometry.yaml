# Written by tools/calibrate_catalogue.py. error_pct covers nine in ten of the sizes left out of the fit.
ball-718: {element: 0.55, element_trend: 0, fill: 0.78, fill_trend: 0, error_pct: 25}
deep-groove-618: {element: 0.54, element_trend: 0, fill: 0.56, fill_trend: 0, error_pct: 25}
ball-73: {element: 0.62, element_trend: 0, fill: 0.76, fill_trend: 0, error_pct: 20}
ball-719: {element: 0.584, element_trend: 0.013, fill: 0.77, fill_trend: 0.071, error_pct: 7}
ball-70: {element: 0.595, element_trend: 0.035, fill: 0.819, fill_trend: 0.05, error_pct: 7}
ball-72: {element: 0.644, element_trend: 0.076, fill: 0.794, fill_trend: 0.073, error_pct: 8}
roller-30: {element: 0.451, element_trend: 0.013, fill: 0.653, fill_trend: 0.052, length: 0.66, error_pct: 6}
roller-39: {element: 0.449, element_trend: 0.004, fill: 0.708, fill_trend: 0.017, length: 0.62, error_pct: 10}
roller-49: {element: 0.457, element_trend: 0.016, fill: 0.789, fill_trend: 0.111, length: 0.62, error_pct: 16}
roller-10: {element: 0.469, element_trend: 0.01, fill: 0.629, fill_trend: 0.151, length: 0.5, error_pct: 11}
small-roller-10: {element: 0.46, element_trend: 0.096, fill: 0.593, fill_trend: 0.2, length: 0.45, error_pct: 9}
thrust-20: {element: 0.491, element_trend: 0.007, fill: 0.93, fill_trend: -0, error_pct: 11}
thrust-29: {element: 0.486, element_trend: 0.006, fill: 0.93, fill_trend: 0, error_pct: 9}
screw-support: {element: 0.529, element_trend: -0.026, fill: 0.8, fill_trend: -0.012, error_pct: 22}
small-ball-70: {element: 0.43, element_trend: 0.015, fill: 0.78, fill_trend: 0.011, error_pct: 10}
small-ball-719: {element: 0.421, element_trend: -0.045, fill: 0.812, fill_trend: -0.027, error_pct: 11}
deep-groove: {element: 0.63, element_trend: -0.002, fill: 0.565, fill_trend: -0.002, error_pct: 20}
general-roller: {element: 0.7, element_trend: -0.002, fill: 0.8, fill_trend: 0.014, length: 0.63, error_pct: 20}
tapered: {element: 0.508, element_trend: 0.001, fill: 0.841, fill_trend: 0.006, length: 0.66, error_pct: 20}
