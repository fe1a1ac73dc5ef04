<?xml version="1.0"?>
<!--
  Schunk LWA 4D on its pedestal, upright at zero. Offsets and limits are those of the ROS package
  schunk_description. The masses are estimates, and the inertias those of the collision shapes.
-->
<robot name="lwa4d">
  <link name="base">
    <inertial>
      <origin xyz="0 0 0.083"/><mass value="3"/>
      <inertia ixx="0.0133" ixy="0" ixz="0" iyy="0.0133" iyz="0" izz="0.0128"/>
    </inertial>
    <collision>
      <origin xyz="0 0 0.083"/><geometry><cylinder radius="0.0925" length="0.166"/></geometry>
    </collision>
  </link>

  <joint name="arm_1" type="revolute">
    <parent link="base"/><child link="arm_1"/>
    <origin xyz="0 0 0.166"/><axis xyz="0 0 1"/>
    <limit lower="-3.1216" upper="3.1216" velocity="0.436" effort="216"/>
  </joint>
  <link name="arm_1">
    <inertial>
      <origin xyz="0 0 0.155"/><mass value="3.6"/>
      <inertia ixx="0.0206" ixy="0" ixz="0" iyy="0.0206" iyz="0" izz="0.00784"/>
    </inertial>
    <collision>
      <origin xyz="0 0 0.155"/><geometry><capsule radius="0.066" length="0.17"/></geometry>
    </collision>
  </link>

  <joint name="arm_2" type="revolute">
    <parent link="arm_1"/><child link="arm_2"/>
    <origin xyz="0 0 0.24"/><axis xyz="0 1 0"/>
    <limit lower="-2.12" upper="2.12" velocity="0.436" effort="216"/>
  </joint>
  <link name="arm_2">
    <inertial>
      <origin xyz="0 0 0.055"/><mass value="3"/>
      <inertia ixx="0.011" ixy="0" ixz="0" iyy="0.011" iyz="0" izz="0.00653"/>
    </inertial>
    <collision>
      <origin xyz="0 0 0.055"/><geometry><capsule radius="0.066" length="0.11"/></geometry>
    </collision>
  </link>

  <joint name="arm_3" type="revolute">
    <parent link="arm_2"/><child link="arm_3"/>
    <axis xyz="0 0 1"/>
    <limit lower="-3.1216" upper="3.1216" velocity="0.419" effort="81.5"/>
  </joint>
  <link name="arm_3">
    <inertial>
      <origin xyz="0 0 0.259"/><mass value="2.6"/>
      <inertia ixx="0.0102" ixy="0" ixz="0" iyy="0.0102" iyz="0" izz="0.00408"/>
    </inertial>
    <collision>
      <origin xyz="0 0 0.259"/><geometry><capsule radius="0.056" length="0.138"/></geometry>
    </collision>
  </link>

  <joint name="arm_4" type="revolute">
    <parent link="arm_3"/><child link="arm_4"/>
    <origin xyz="0 0 0.328"/><axis xyz="0 1 0"/>
    <limit lower="-2.16" upper="2.16" velocity="0.419" effort="81.5"/>
  </joint>
  <link name="arm_4">
    <inertial>
      <origin xyz="0 0 0.05"/><mass value="2"/>
      <inertia ixx="0.00562" ixy="0" ixz="0" iyy="0.00562" iyz="0" izz="0.00314"/>
    </inertial>
    <collision>
      <origin xyz="0 0 0.05"/><geometry><capsule radius="0.056" length="0.1"/></geometry>
    </collision>
  </link>

  <joint name="arm_5" type="revolute">
    <parent link="arm_4"/><child link="arm_5"/>
    <axis xyz="0 0 1"/>
    <limit lower="-3.1216" upper="3.1216" velocity="0.436" effort="20.7"/>
  </joint>
  <link name="arm_5">
    <inertial>
      <origin xyz="0 0 0.225"/><mass value="1.6"/>
      <inertia ixx="0.00489" ixy="0" ixz="0" iyy="0.00489" iyz="0" izz="0.00162"/>
    </inertial>
    <collision>
      <origin xyz="0 0 0.225"/><geometry><capsule radius="0.045" length="0.13"/></geometry>
    </collision>
  </link>

  <joint name="arm_6" type="revolute">
    <parent link="arm_5"/><child link="arm_6"/>
    <origin xyz="0 0 0.323"/><axis xyz="0 1 0"/>
    <limit lower="-2.07" upper="2.07" velocity="1.257" effort="15"/>
  </joint>
  <link name="arm_6">
    <inertial>
      <origin xyz="0 0 0.01"/><mass value="1"/>
      <inertia ixx="0.00135" ixy="0" ixz="0" iyy="0.00135" iyz="0" izz="0.00168"/>
    </inertial>
    <collision>
      <origin xyz="0 0 0.01"/><geometry><capsule radius="0.058" length="0.02"/></geometry>
    </collision>
  </link>

  <joint name="arm_7" type="revolute">
    <parent link="arm_6"/><child link="arm_7"/>
    <axis xyz="0 0 1"/>
    <limit lower="-2.94" upper="2.94" velocity="1.257" effort="15"/>
  </joint>
  <link name="arm_7">
    <inertial>
      <origin xyz="0 0 0.0662"/><mass value="0.3"/>
      <inertia ixx="0.000152" ixy="0" ixz="0" iyy="0.000152" iyz="0" izz="0.000252"/>
    </inertial>
  </link>

  <joint name="flange_mount" type="fixed">
    <parent link="arm_7"/><child link="flange"/>
    <origin xyz="0 0 0.0824"/>
  </joint>
  <link name="flange"/>
</robot>
