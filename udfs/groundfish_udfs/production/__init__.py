"""The Gompertz-Fox surplus production model, fitted by Kalman filter (Spencer and Rooper 2012)."""
