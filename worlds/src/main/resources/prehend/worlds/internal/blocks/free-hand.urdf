<?xml version="1.0"?>
<!--
  A two-finger hand on a gantry that collides with nothing. Its joint positions are the place of the
  point between the pads, the turn about the vertical, and each pad's distance from that point.
-->
<robot name="free-hand">
  <link name="world"/>
  <link name="bridge">
    <inertial><mass value="1"/><inertia ixx="0.01" ixy="0" ixz="0" iyy="0.01" iyz="0" izz="0.01"/></inertial>
  </link>
  <link name="trolley">
    <inertial><mass value="1"/><inertia ixx="0.01" ixy="0" ixz="0" iyy="0.01" iyz="0" izz="0.01"/></inertial>
  </link>
  <link name="hoist">
    <inertial><mass value="1"/><inertia ixx="0.01" ixy="0" ixz="0" iyy="0.01" iyz="0" izz="0.01"/></inertial>
  </link>
  <link name="palm">
    <inertial><mass value="1"/><inertia ixx="0.01" ixy="0" ixz="0" iyy="0.01" iyz="0" izz="0.01"/></inertial>
  </link>
  <link name="left_pad">
    <inertial><mass value="0.2"/><inertia ixx="0.001" ixy="0" ixz="0" iyy="0.001" iyz="0" izz="0.001"/></inertial>
    <collision><origin xyz="0 0.005 0"/><geometry><box size="0.03 0.01 0.03"/></geometry></collision>
  </link>
  <link name="right_pad">
    <inertial><mass value="0.2"/><inertia ixx="0.001" ixy="0" ixz="0" iyy="0.001" iyz="0" izz="0.001"/></inertial>
    <collision><origin xyz="0 -0.005 0"/><geometry><box size="0.03 0.01 0.03"/></geometry></collision>
  </link>

  <joint name="x" type="prismatic">
    <parent link="world"/><child link="bridge"/><axis xyz="1 0 0"/>
    <limit lower="-2" upper="2" velocity="3" effort="200"/>
  </joint>
  <joint name="y" type="prismatic">
    <parent link="bridge"/><child link="trolley"/><axis xyz="0 1 0"/>
    <limit lower="-2" upper="2" velocity="3" effort="200"/>
  </joint>
  <joint name="z" type="prismatic">
    <parent link="trolley"/><child link="hoist"/><axis xyz="0 0 1"/>
    <limit lower="-1" upper="2" velocity="3" effort="200"/>
  </joint>
  <joint name="turn" type="continuous">
    <parent link="hoist"/><child link="palm"/><axis xyz="0 0 1"/>
    <limit velocity="20" effort="20"/>
  </joint>
  <joint name="left" type="prismatic">
    <parent link="palm"/><child link="left_pad"/><axis xyz="0 1 0"/>
    <limit lower="0" upper="0.08" velocity="0.5" effort="20"/>
  </joint>
  <joint name="right" type="prismatic">
    <parent link="palm"/><child link="right_pad"/><axis xyz="0 -1 0"/>
    <limit lower="0" upper="0.08" velocity="0.5" effort="20"/>
  </joint>
</robot>
