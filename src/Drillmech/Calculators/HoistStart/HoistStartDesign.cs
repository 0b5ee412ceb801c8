using Drillmech.Sheets;

namespace Drillmech.Calculators;

/// <summary>A drawworks drive that lifts a hanging string through an air clutch. Speeds, torques and inertias are reduced to the drum's shaft.</summary>
public sealed record HoistStartDesign : Design
{
    /// <summary>Hook mass, kg. All that hangs on the lines, with the travelling block.</summary>
    public required double HookMass { get; init; }

    /// <summary>Lines. Number of lines strung to the travelling block.</summary>
    public required int Lines { get; init; }

    /// <summary>Drum radius, m. To the centre of the rope on its working layer.</summary>
    public required double DrumRadius { get; init; }

    /// <summary>Drum inertia, kg·m². The drum and all that turns with it, reduced to its shaft.</summary>
    public required double DrumInertia { get; init; }

    /// <summary>Block efficiency. Of the whole tackle; unless given, that of sheaves on roller bearings.</summary>
    public double? BlockEfficiency { get; init; }

    /// <summary>Rope stiffness, N/m. Of all lines together, at the hook.</summary>
    public double? RopeStiffness { get; init; }

    /// <summary>Rope modulus, Pa. Elastic modulus of the rope on its metal area, in place of <see cref="RopeStiffness"/>.</summary>
    public double? RopeModulus { get; init; }

    /// <summary>Rope area, m². Metal cross-section of one line.</summary>
    public double? RopeArea { get; init; }

    /// <summary>Line length, m. Of one line, from the crown block to the travelling block.</summary>
    public double? RopeLength { get; init; }

    /// <summary>Motor inertia, kg·m². The rotor and all that turns with it, times the square of the gear ratio.</summary>
    public required double MotorInertia { get; init; }

    /// <summary>Idle speed, rad/s. The motor's speed without load, over the gear ratio.</summary>
    public required double IdleSpeed { get; init; }

    /// <summary>Rated speed, rad/s. The motor's speed at its rated torque, over the gear ratio.</summary>
    public required double RatedSpeed { get; init; }

    /// <summary>Rated torque, N·m. The motor's, times the gear ratio and the drive's efficiency.</summary>
    public required double RatedTorque { get; init; }

    /// <summary>Greatest motor torque, N·m. The cap on the motor's torque, reduced in the same way.</summary>
    public required double MaxMotorTorque { get; init; }

    /// <summary>Drive stiffness, N·m/rad. Of the shafts, chains and belts between motor and clutch.</summary>
    public required double DriveStiffness { get; init; }

    /// <summary>Clutch inertia, kg·m². Of the driving half and all that turns with it.</summary>
    public required double ClutchInertia { get; init; }

    /// <summary>Clutch torque, N·m. What the clutch can pass at full air pressure.</summary>
    public required double ClutchTorque { get; init; }

    /// <summary>Fill time, s. Over which the clutch's capacity rises evenly from zero.</summary>
    public required double FillTime { get; init; }

    /// <summary>Duration, s. How long to simulate; it should cover the whole run-up.</summary>
    public required double Duration { get; init; }

    /// <summary>Allowable drive torque, N·m. Of the weakest part between motor and clutch. Without it, that check is not made.</summary>
    public double? AllowableDriveTorque { get; init; }

    /// <summary>Rope strength, N. Breaking force of one line. Without it, that check is not made.</summary>
    public double? RopeStrength { get; init; }

    /// <summary>Required rope factor. Least ratio of the rope's strength to the peak load in the fast line. 3 by default.</summary>
    public double? RequiredRopeFactor { get; init; }

    private protected override Calculator Calculator => HoistStart.Instance;

    /// <summary>Runs the calculation.</summary>
    /// <exception cref="DesignException">An input is missing or out of range, or the design is impossible.</exception>
    public HoistStartResult Check() => new(ToCase().Record());
}
