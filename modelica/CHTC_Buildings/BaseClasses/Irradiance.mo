within CHTC_Buildings.BaseClasses;
block Irradiance "All the sun on a tilted surface, under an isotropic sky"
  extends CHTC.Icons.Block;
  parameter CHTC.Units.Tilt tilt "Tilt: 0 for a roof";
  parameter Real azi(unit="rad", displayUnit="deg") "Azimuth from south, positive towards west";
  parameter CHTC.Units.Fraction rho "Reflectance of the ground";

  CHTC.Interfaces.RealInput HDirNor(unit="W/m2") "Direct normal irradiance"
    annotation (Placement(transformation(extent={{-120,65},{-100,85}})));
  CHTC.Interfaces.RealInput HDifHor(unit="W/m2") "Diffuse horizontal irradiance"
    annotation (Placement(transformation(extent={{-120,35},{-100,55}})));
  CHTC.Interfaces.RealInput HGloHor(unit="W/m2") "Global horizontal irradiance"
    annotation (Placement(transformation(extent={{-120,5},{-100,25}})));
  CHTC.Interfaces.RealInput solDec(unit="rad") "The sun's declination"
    annotation (Placement(transformation(extent={{-120,-25},{-100,-5}})));
  CHTC.Interfaces.RealInput solHouAng(unit="rad") "The sun's hour angle, positive after noon"
    annotation (Placement(transformation(extent={{-120,-55},{-100,-35}})));
  CHTC.Interfaces.RealInput lat(unit="rad") "Latitude"
    annotation (Placement(transformation(extent={{-120,-85},{-100,-65}})));
  CHTC.Interfaces.RealOutput H(unit="W/m2") "Irradiance on the surface"
    annotation (Placement(transformation(extent={{100,-10},{120,10}})));
protected
  Real up = cos(lat)*cos(solDec)*cos(solHouAng) + sin(lat)*sin(solDec) "Upward part of a unit vector to the sun";
  Real south = sin(lat)*cos(solDec)*cos(solHouAng) - cos(lat)*sin(solDec) "Its southward part";
  Real west = cos(solDec)*sin(solHouAng) "Its westward part";
  Real cos_incidence = cos(tilt)*up + sin(tilt)*(cos(azi)*south + sin(azi)*west) "Its part along the normal";
equation
  H = HDirNor*max(cos_incidence, 0) + HDifHor*(1 + cos(tilt))/2 + rho*HGloHor*(1 - cos(tilt))/2;
  annotation (
    defaultComponentName="sun",
    Icon(graphics={
      Text(extent={{-96,68},{-12,82}}, textString="HDirNor", horizontalAlignment=TextAlignment.Left),
      Text(extent={{-96,38},{-12,52}}, textString="HDifHor", horizontalAlignment=TextAlignment.Left),
      Text(extent={{-96,8},{-12,22}}, textString="HGloHor", horizontalAlignment=TextAlignment.Left),
      Text(extent={{-96,-22},{-12,-8}}, textString="solDec", horizontalAlignment=TextAlignment.Left),
      Text(extent={{-96,-52},{-12,-38}}, textString="solHouAng", horizontalAlignment=TextAlignment.Left),
      Text(extent={{-96,-82},{-12,-68}}, textString="lat", horizontalAlignment=TextAlignment.Left),
      Text(extent={{12,-7},{96,7}}, textString="H", horizontalAlignment=TextAlignment.Right),
      Ellipse(extent={{20,80},{70,30}}, fillColor={255,200,0}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>Buildings' own block for direct sun has a parameter <code>lat</code> up to version 8 and none after it. This one works with both.</p>
</html>"));
end Irradiance;
