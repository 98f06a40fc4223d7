within CHTC;
package Units "Quantities with their units"
  extends CHTC.Icons.Package;
  type Temperature = Real(final quantity="ThermodynamicTemperature", final unit="K", displayUnit="degC", min=0,
    start=293.15, nominal=300) "Absolute temperature";
  type HeatFlowRate = Real(final quantity="Power", final unit="W") "Heat flow rate";
  type HeatFlux = Real(final unit="W/m2") "Heat flow rate per area";
  type Coefficient = Real(final unit="W/(m2.K)", min=0) "Heat transfer coefficient";
  type Area = Real(final unit="m2", min=1e-6) "Area";
  type Resistance = Real(final unit="m2.K/W", min=0) "Thermal resistance of one square metre";
  type TemperatureDifference = Real(final quantity="ThermodynamicTemperature", final unit="K") "Temperature difference"
    annotation (absoluteValue=false);
  type Fraction = Real(final unit="1", min=0, max=1) "Share of a whole";
  type Tilt = Real(final unit="rad", displayUnit="deg", min=0, max=3.141592653589793) "Angle from straight up";
  constant Real sigma(final unit="W/(m2.K4)") = 5.670374419e-8 "Stefan-Boltzmann constant";
  constant Real pi = 3.141592653589793 "Half a turn";
end Units;
